// The optimum by plain SAT, which shares no method with the solvers. Each FVS that CaDiCaL finds
// lowers a limit on the weight. When the formula becomes unsatisfiable, the last set is optimal.

#include "tfvs/verify/judge/oracle.hpp"

#include <algorithm>

namespace tfvs::judge {

Oracle::Oracle(const Digraph& digraph, const Stop& stop)
    : digraph_(digraph),
      solver_(stop),
      formula_(digraph, [this](const sat::Clause& clause) { solver_.add(clause); }) {}

Weight Oracle::optimum(const Weights& weights, Weight known) {
  formula_.set_weights(weights);
  Weight best = std::min(known, weight_of(digraph_.vertices(), weights));
  while (solver_.satisfiable(formula_.weighs_at_most(best - 1)))
    best = formula_.take_model(solver_).value_or(best);
  return best;
}

}  // namespace tfvs::judge
