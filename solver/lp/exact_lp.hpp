#pragma once

#include <optional>

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

namespace tfvs::solver {

/// The optimum of a covering LP, in exact arithmetic. An optimal `hint` is only confirmed. From any
/// other basis the simplex method goes on, so a bad hint costs only time.
ExactOptimum solve_exactly(const std::vector<Row>& rows, const Weights& weights, const Basis& hint,
                           const Stop& stop);

/// For a small LP: the optimum if no other x is optimal, so that every method would give it.
std::optional<ExactOptimum> only_optimum(const std::vector<Row>& rows, const Weights& weights,
                                         const Stop& stop);

}  // namespace tfvs::solver
