#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

namespace tfvs::solver {

/// Solves exactly the linear program that minimises the weighted sum of x ≥ 0, where x must sum to
/// at least 1 on each 4-cycle. `digraph` must be a bipartite tournament, and `first` one of its
/// sides. Throws Stopped if `stop` ends the work.
ExactOptimum solve_four_cycle_lp(const Digraph& digraph, const VertexSet& first,
                                 const Weights& weights, const Stop& stop);

}  // namespace tfvs::solver
