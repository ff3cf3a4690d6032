#pragma once

#include <optional>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

namespace tfvs::solver {

/// Minimises the weighted sum of x ≥ 0 subject to the constraints `rows`, in exact arithmetic. The
/// simplex method starts from the basis `hint`. An optimal hint only has to be confirmed, and a bad
/// hint costs nothing but time.
ExactOptimum solve_exactly(const std::vector<Row>& rows, const Weights& weights, const Basis& hint,
                           const Stop& stop);

/// Solves a small linear program exactly: minimises the weighted sum of x ≥ 0 subject to the
/// constraints `rows`. Returns the optimum only if it is shown to be unique, so that any other
/// solver would find the same x. Otherwise returns nothing.
std::optional<ExactOptimum> only_optimum(const std::vector<Row>& rows, const Weights& weights,
                                         const Stop& stop);

}  // namespace tfvs::solver
