// Invariants about linear orders, by trying all of them. A tournament is a word with a bit for each
// pair.

#include <algorithm>
#include <numeric>
#include <vector>

#include "statement/plain_invariants.hpp"

namespace tfvs {
namespace {

using Pairs = std::uint32_t;

template <class Test>
Pairs pairs_where(std::size_t n, const Test& test) {
  Pairs pairs = 0;
  for (Vertex v = 0; v < n; ++v) {
    for (Vertex u = 0; u < v; ++u) pairs |= test(u, v) ? 1U << (v * (v - 1) / 2 + u) : 0;
  }
  return pairs;
}

// What is the same for all tournaments of one order.
struct Tables {
  explicit Tables(std::size_t n) : inversions(std::size_t{1} << (n * (n - 1) / 2), UINT8_MAX) {
    std::vector<std::size_t> place(n);
    std::iota(place.begin(), place.end(), 0);
    do {
      orders.push_back(pairs_where(n, [&](Vertex u, Vertex v) { return place[u] < place[v]; }));
    } while (std::next_permutation(place.begin(), place.end()));
    for (Vertex w = 0; w < n; ++w)
      stars.push_back(pairs_where(n, [&](Vertex u, Vertex v) { return u == w || v == w; }));
    for (Mask set = 0; set >> n == 0; ++set) {
      const Pairs clique =
          pairs_where(n, [&](Vertex u, Vertex v) { return ((only(u) | only(v)) & ~set) == 0; });
      cliques[size_of(set)].push_back(clique);
    }
    // Breadth first, from the graph without edges.
    std::vector<Pairs> queue{0};
    inversions[0] = 0;
    for (std::size_t next = 0; next < queue.size() && inversions[queue[next]] < 3; ++next) {
      for (const auto& [size, of_size] : cliques) {
        for (const Pairs clique : of_size) {
          const Pairs sum = queue[next] ^ clique;
          if (inversions[sum] != UINT8_MAX) continue;
          inversions[sum] = static_cast<std::uint8_t>(inversions[queue[next]] + 1);
          queue.push_back(sum);
        }
      }
    }
  }

  std::vector<Pairs> orders;
  std::vector<Pairs> stars;
  std::map<std::size_t, std::vector<Pairs>> cliques;
  /// For each graph that is a sum of at most three cliques, how many it takes.
  std::vector<std::uint8_t> inversions;
};

// Three orders have the tournament as their majority if no arc is backward in two of them.
std::string majority_dimension(std::vector<Pairs> backward) {
  std::ranges::sort(backward, {}, size_of<Pairs>);
  if (backward[0] == 0) return "1";
  for (const Pairs a : backward) {
    std::vector<Pairs> apart;
    for (const Pairs b : backward) {
      if ((a & b) != 0) continue;
      if (std::ranges::any_of(apart, [&](Pairs c) { return (b & c) == 0; })) return "3";
      apart.push_back(b);
    }
  }
  return "over 3";
}

}  // namespace

PlainValues plain_orders(const SmallTournament& t) {
  static std::map<std::size_t, Tables> all_tables;
  const std::size_t n = t.order();
  Tables& tables = all_tables.try_emplace(n, n).first->second;
  const Pairs arcs = pairs_where(n, [&](Vertex u, Vertex v) { return t.has_arc(u, v); });
  std::vector<Pairs> backward;
  std::size_t width = n;
  std::size_t clique = n;
  std::uint8_t inversions = UINT8_MAX;
  for (const Pairs order : tables.orders) {
    const Pairs back = backward.emplace_back(order ^ arcs);
    const auto is_narrow = [&](Pairs star) { return size_of(star & back) < width; };
    const auto is_missing = [&](Pairs one) { return (one & ~back) != 0; };
    while (std::ranges::all_of(tables.stars, is_narrow)) --width;
    while (std::ranges::all_of(tables.cliques[clique], is_missing)) --clique;
    inversions = std::min(inversions, tables.inversions[back]);
  }
  return {{"majority_dimension", majority_dimension(backward)},
          {"clique_number", std::to_string(clique)},
          {"degreewidth", std::to_string(width)},
          {"inversion_number", std::to_string(inversions)}};
}

}  // namespace tfvs
