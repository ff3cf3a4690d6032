// The optimum by plain SAT, which shares no method with the solvers. Each FVS that CaDiCaL finds
// lowers a limit on the weight. When the formula becomes unsatisfiable, the last set is optimal.

#include "tfvs/verify/judge/oracle.hpp"

#include "tfvs/verify/judge/fvs_formula.hpp"

namespace tfvs::judge {

Weight oracle_optimum(const Digraph& digraph, const Weights& weights, const Stop& stop) {
  sat::SatSolver solver(stop);
  FvsFormula formula(digraph, weights, [&](const sat::Clause& clause) { solver.add(clause); });
  Weight best = weight_of(digraph.vertices(), weights);
  while (solver.satisfiable()) {
    if (const std::optional<Weight> weight = formula.take_model(solver)) {
      best = *weight;
      formula.limit_weight_to(best - 1);
    }
  }
  return best;
}

}  // namespace tfvs::judge
