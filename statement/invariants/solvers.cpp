// Values that the solvers give, with unit weights.

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/solver/lp/relaxation.hpp"
#include "tfvs/statement/invariants/functions.hpp"

namespace tfvs::statement::invariants {
namespace {

Number lp_value(const SmallTournament& t, solver::Relaxation relaxation, Workspace& work) {
  const Tournament whole = t.to_tournament();
  return Number(value_of(solver::solve_relaxation(whole, unit_weights(t.order()), whole.vertices(),
                                                  relaxation, work.counter.stop())
                             .dual));
}

}  // namespace

Number triangle_lp(const SmallTournament& t, Workspace& work) {
  return lp_value(t, solver::Relaxation::triangles, work);
}

Number t7_lp(const SmallTournament& t, Workspace& work) {
  return lp_value(t, solver::Relaxation::triangles_and_t7, work);
}

Number removes(Algorithm algorithm, const SmallTournament& t, Workspace& work) {
  const Stop& stop = work.counter.stop();
  try {
    const Result result = solve(enumerate::canonical_form(t).to_tournament(),
                                unit_weights(t.order()), {.algorithm = algorithm, .stop = stop});
    // An answer that was cut short is not the algorithm's.
    if (searches(algorithm) && !result.optimal()) throw Stopped();
    stop.throw_if_requested();
    return result.weight;
  } catch (const MetT7& error) {
    throw NoValue(error.what());
  }
}

}  // namespace tfvs::statement::invariants
