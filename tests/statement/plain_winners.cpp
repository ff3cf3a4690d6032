// Sets of winners, straight from their definitions.

#include <algorithm>
#include <vector>

#include "statement/plain_invariants.hpp"

namespace tfvs {
namespace {

using Matrix = std::vector<std::vector<long>>;

// By expansion along the first row, over the columns that are left.
long determinant(const Matrix& matrix, Mask rows, Mask columns) {
  if (rows == 0) return 1;
  long sum = 0;
  long sign = 1;
  for (const Vertex column : Members(columns)) {
    if (const long entry = matrix[lowest(rows)][column])
      sum += sign * entry * determinant(matrix, rows & (rows - 1), columns & ~only(column));
    sign = -sign;
  }
  return sum;
}

long pfaffian(const SmallTournament& t, Mask set) {
  if (set == 0) return 1;
  const Vertex first = lowest(set);
  long sum = 0;
  long sign = 1;
  for (const Vertex v : Members(set & ~only(first))) {
    sum += (t.has_arc(first, v) ? sign : -sign) * pfaffian(t, set & ~only(first) & ~only(v));
    sign = -sign;
  }
  return sum;
}

// On an odd support, the one strategy that draws against every member is given by Pfaffians.
bool is_equilibrium_support(const SmallTournament& t, Mask support) {
  std::vector<long> chance(t.order());
  long sign = pfaffian(t, support & (support - 1)) > 0 ? 1 : -1;
  for (const Vertex v : Members(support)) {
    chance[v] = sign * pfaffian(t, support & ~only(v));
    if (chance[v] <= 0) return false;
    sign = -sign;
  }
  for (Vertex v = 0; v < t.order(); ++v) {
    long gain = 0;
    for (const Vertex u : Members(support & ~only(v)))
      gain += t.has_arc(u, v) ? chance[u] : -chance[u];
    if (gain < 0) return false;
  }
  return true;
}

bool is_covering(const SmallTournament& t, Mask set) {
  for (const Vertex w : Members(t.vertices() & ~set)) {
    bool is_covered = false;
    for (const Vertex u : Members(t.in(w)&set)) is_covered |= (t.out(w) & set & ~t.out(u)) == 0;
    if (!is_covered) return false;
  }
  return true;
}

Mask plain_teq(const SmallTournament& t, Mask within) {
  std::vector<Mask> needs(t.order());
  for (const Vertex x : Members(within)) needs[x] = plain_teq(t, t.in(x)&within);
  std::vector<Mask> minimal;
  Mask all = 0;
  for (Mask set = 1; set <= within; ++set) {
    bool counts = (set & ~within) == 0 &&
                  std::ranges::none_of(minimal, [&](Mask one) { return (one & ~set) == 0; });
    for (const Vertex x : Members(set)) counts = counts && (needs[x] & ~set) == 0;
    if (counts) all |= minimal.emplace_back(set);
  }
  return all;
}

// By the matrix-tree theorem, the stationary chances are the principal minors of the Laplacian.
Mask plain_markov(const SmallTournament& t) {
  Matrix laplacian(t.order(), std::vector<long>(t.order()));
  for (Vertex v = 0; v < t.order(); ++v) {
    for (const Vertex winner : Members(t.in(v))) {
      laplacian[v][winner] = -1;
      ++laplacian[v][v];
    }
  }
  std::map<long, Mask> by_chance;
  for (Vertex v = 0; v < t.order(); ++v)
    by_chance[determinant(laplacian, t.vertices() & ~only(v), t.vertices() & ~only(v))] |= only(v);
  return by_chance.rbegin()->second;
}

}  // namespace

PlainValues plain_winners(const SmallTournament& t) {
  Mask support = 0;
  Mask covering = t.vertices();
  for (Mask set = 1; set <= t.vertices(); ++set) {
    if (size_of(set) % 2 == 1 && is_equilibrium_support(t, set)) support = set;
    if (is_covering(t, set) && size_of(set) < size_of(covering)) covering = set;
  }
  return {{"bipartisan", listing(support)},
          {"minimal_covering", listing(covering)},
          {"teq", listing(plain_teq(t, t.vertices()))},
          {"markov", listing(plain_markov(t))}};
}

}  // namespace tfvs
