#pragma once

#include "tfvs/solver/lp/exact_lp.hpp"
#include "tfvs/solver/lp/float_lp.hpp"

namespace tfvs::solver {

/// The exact optimum of a covering LP of which `lp` holds only some rows. The exact method confirms
/// or repairs CLP's basis. `violated_at` takes that optimum and returns rows that it violates,
/// which CLP then adds. It may return none only if the whole LP has none. Throws Stopped.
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
