#pragma once

#include "tfvs/solver/lp/exact_lp.hpp"
#include "tfvs/solver/lp/float_lp.hpp"

namespace tfvs::solver {

/// Solves a linear program in exact arithmetic, adding its constraints to `lp` only as they are
/// needed. Repeatedly computes the exact optimum under the constraints in `lp`, and adds those that
/// `violated_at(optimum)` returns. That callback may return none only if the optimum satisfies the
/// whole program. Throws Stopped if `stop` ends the work.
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
