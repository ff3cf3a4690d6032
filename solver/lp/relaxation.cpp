// Solves the paper's LP by row generation. CLP finds a basis quickly, the exact simplex method
// confirms or repairs it, and the exact point is tested against all rows. The result is therefore
// optimal for the whole LP.

#include "tfvs/solver/lp/relaxation.hpp"

#include "tfvs/solver/lp/row_generation.hpp"
#include "tfvs/solver/lp/separation.hpp"

namespace tfvs::solver {
namespace {

// Up to this order one LP with every row is quicker than several with few.
constexpr std::size_t max_order_for_all_rows = 11;

template <class Number>
std::vector<Row> violated_rows(const Tournament& tournament, const std::vector<Number>& x,
                               const Number& one, Relaxation relaxation, const Stop& stop) {
  WorkCounter counter(stop);
  const bool all = tournament.order() <= max_order_for_all_rows;
  std::vector<Row> rows = violated_triangles(tournament, x, one, all ? 1000 : 4, counter);
  if (relaxation == Relaxation::triangles_and_t7 && (all || rows.empty())) {
    for (Row& row : ViolatedT7Rows(tournament, x, one, all ? 1000 : 1, counter).find()) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

RelaxedOptimum with_high_vertices(ExactOptimum exact) {
  VertexSet high(exact.numerators.size());
  const mpz_class least = (3 * exact.denominator + 6) / 7;
  for (Vertex v = 0; v < exact.numerators.size(); ++v) {
    if (exact.numerators[v] >= least) high.insert(v);
  }
  return {high, std::move(exact.dual)};
}

RelaxedOptimum solve_whole(const Tournament& tournament, const Weights& weights,
                           Relaxation relaxation, const Stop& stop) {
  const std::size_t n = tournament.order();
  const bool has_all_rows = n <= max_order_for_all_rows;
  std::vector<double> x(n);
  const auto violated = [&] {
    return violated_rows(tournament, x, 1 - FloatLp::tolerance, relaxation, stop);
  };
  std::vector<Row> rows = violated();
  // Starting CLP takes longer than solving a small LP. But it has to choose among several optima,
  // since stored runs hold the results of its choices.
  if (has_all_rows && relaxation != Relaxation::triangles_roughly) {
    if (auto exact = only_optimum(rows, weights, stop))
      return with_high_vertices(std::move(*exact));
  }
  FloatLp lp(weights, stop);
  for (int round = 0; round < FloatLp::max_rounds && !rows.empty(); ++round) {
    lp.add(rows);
    x = lp.point();
    if (has_all_rows) break;
    rows = violated();
  }
  if (relaxation == Relaxation::triangles_roughly) {
    VertexSet high(n);
    for (Vertex v = 0; v < n; ++v) {
      if (7 * x[v] >= 3 - FloatLp::tolerance) high.insert(v);
    }
    return {high, lp.feasible_dual()};
  }
  return with_high_vertices(solve_by_adding_rows(lp, weights, stop, [&](const ExactOptimum& exact) {
    if (has_all_rows) return std::vector<Row>();
    return violated_rows(tournament, exact.numerators, exact.denominator, relaxation, stop);
  }));
}

}  // namespace

RelaxedOptimum solve_relaxation(const Tournament& tournament, const Weights& weights,
                                const VertexSet& within, Relaxation relaxation, const Stop& stop) {
  const std::vector<Vertex> members = within.members();
  RelaxedOptimum optimum{VertexSet(tournament.order()), {}};
  if (members.empty()) return optimum;
  RelaxedOptimum local = solve_whole(Tournament(tournament.induced(members)),
                                     induced_weights(weights, members), relaxation, stop);
  for (const Vertex v : local.high) optimum.high.insert(members[v]);
  optimum.dual = std::move(local.dual);
  for (Block& block : optimum.dual) {
    for (Vertex& v : block.vertices) v = members[v];
  }
  return optimum;
}

}  // namespace tfvs::solver
