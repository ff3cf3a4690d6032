// Row generation, as for the paper's LP: CLP finds a basis, the exact method confirms or repairs
// it, and the exact point is tested against all 4-cycles.

#include "tfvs/solver/lp/four_cycles.hpp"

#include <algorithm>

#include "tfvs/core/random.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/lp/row_generation.hpp"

namespace tfvs::solver {
namespace {

// Rows that share few vertices move the LP furthest.
constexpr std::size_t rows_per_vertex = 6;

// Some 4-cycles that weigh less than `one`, and none only if there is none. With the vertices
// sorted by x, the lightest way from one vertex to another is the first bit that two rows have in
// common.
template <class Number>
std::vector<Row> violated_four_cycles(const Digraph& digraph, const VertexSet& first,
                                      const std::vector<Number>& x, const Number& one,
                                      Random& random, WorkCounter& counter) {
  const std::size_t n = digraph.order();
  std::vector<Vertex> rising = random.permutation(n);
  std::ranges::stable_sort(rising, [&](Vertex u, Vertex v) { return x[u] < x[v]; });
  const Digraph sorted = digraph.induced(rising);
  VertexSet available = sorted.vertices();
  std::vector<std::size_t> uses(n);
  std::vector<Row> rows;
  for (Vertex a = 0; a < n; ++a) {
    for (Vertex c = a + 1; c < n && first.contains(rising[a]) && available.contains(a); ++c) {
      if (!first.contains(rising[c]) || !available.contains(c)) continue;
      counter.tick(100 + n / 16);
      const Vertex b = (sorted.out(a) & available).first_common(sorted.in(c));
      const Vertex d = (sorted.out(c) & available).first_common(sorted.in(a));
      if (b == n || d == n || x[rising[a]] + x[rising[b]] + x[rising[c]] + x[rising[d]] >= one)
        continue;
      rows.push_back({{rising[a], rising[b], rising[c], rising[d]}, 1});
      for (const Vertex v : {a, b, c, d}) {
        if (++uses[v] == rows_per_vertex) available.erase(v);
      }
    }
  }
  return rows;
}

}  // namespace

ExactOptimum solve_four_cycle_lp(const Digraph& digraph, const VertexSet& first,
                                 const Weights& weights, const Stop& stop) {
  WorkCounter counter(stop);
  Random random(0);
  FloatLp lp(weights, stop);
  std::vector<double> x(digraph.order());
  for (int round = 0; round < FloatLp::max_rounds; ++round) {
    const auto rows =
        violated_four_cycles(digraph, first, x, 1 - FloatLp::tolerance, random, counter);
    if (rows.empty()) break;
    lp.add(rows);
    x = lp.point();
  }
  return solve_by_adding_rows(lp, weights, stop, [&](const ExactOptimum& exact) {
    return violated_four_cycles(digraph, first, exact.numerators, exact.denominator, random,
                                counter);
  });
}

}  // namespace tfvs::solver
