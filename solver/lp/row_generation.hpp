#pragma once

#include "tfvs/solver/lp/exact_lp.hpp"
#include "tfvs/solver/lp/float_lp.hpp"

namespace tfvs::solver {

/// Solves exactly a linear program of which `lp` holds only some constraints. Each round turns the
/// floating-point basis of `lp` into an exact optimum, and passes that optimum to `violated_at`.
/// That callback returns violated constraints, which are added to `lp`. It may return none only if
/// the optimum satisfies the whole program. Throws Stopped if `stop` ends the work.
template <class ViolatedAt>
ExactOptimum solve_by_adding_rows(FloatLp& lp, const Weights& weights, const Stop& stop,
                                  const ViolatedAt& violated_at) {
  while (true) {
    ExactOptimum exact = solve_exactly(lp.rows(), weights, lp.basis(), stop);
    const std::vector<Row> rows = violated_at(exact);
    if (rows.empty()) return exact;
    lp.add(rows);
  }
}

}  // namespace tfvs::solver
