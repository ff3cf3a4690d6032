// Values that the solvers give, with unit weights.

#include <fmt/format.h>

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/solver/lp/relaxation.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/statement/invariants/growth.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement::invariants {
namespace {

Number lp_value(const SmallTournament& t, solver::Relaxation relaxation, Workspace& work) {
  const Tournament whole = t.to_tournament();
  return Number(value_of(solver::solve_relaxation(whole, unit_weights(t.order()), whole.vertices(),
                                                  relaxation, work.counter.stop())
                             .dual));
}

Number triangle_lp(const SmallTournament& t, Workspace& work) {
  return lp_value(t, solver::Relaxation::triangles, work);
}

Number t7_lp(const SmallTournament& t, Workspace& work) {
  return lp_value(t, solver::Relaxation::triangles_and_t7, work);
}

Number removes(Algorithm algorithm, const SmallTournament& t, Workspace& work) {
  const Stop& stop = work.counter.stop();
  try {
    const Result result = solve(enumerate::canonical_form(t, stop.budget).to_tournament(),
                                unit_weights(t.order()), {.algorithm = algorithm, .stop = stop});
    // An answer that was cut short is not the algorithm's.
    if (searches(algorithm) && !result.optimal()) throw Stopped();
    stop.throw_if_requested();
    return result.weight;
  } catch (const MetT7& error) {
    throw NoValue(error.what());
  }
}

Invariant removes_row(Algorithm algorithm) {
  return {.name = fmt::format("removes(\"{}\")", name_of(algorithm)),
          .meaning = "size of the set from that algorithm, on the canonical labelling",
          .type = Type::number,
          .compute = [algorithm](const SmallTournament& t,
                                 Workspace& work) { return Value(removes(algorithm, t, work)); },
          .cost = 300'000,
          .max_order = algorithm == Algorithm::mvv ? 24 : SmallTournament::max_order,
          .partial = algorithm == Algorithm::layers};
}

}  // namespace

Invariant triangle_lp_row() {
  return computed_by<triangle_lp>({.name = "triangle_lp",
                                   .meaning = "value of the LP with a row for each triangle",
                                   .cost = 200'000,
                                   .hereditary = true,
                                   .most_after = by_one_each});
}

Invariant t7_lp_row() {
  return computed_by<t7_lp>({.name = "t7_lp",
                             .meaning = "value of the paper's LP, which adds a row for each T7",
                             .cost = 300'000,
                             .max_order = 24,
                             .hereditary = true});
}

std::vector<Invariant> removes_rows() {
  std::vector<Invariant> rows;
  for (const Algorithm algorithm : all_algorithms()) rows.push_back(removes_row(algorithm));
  return rows;
}

}  // namespace tfvs::statement::invariants
