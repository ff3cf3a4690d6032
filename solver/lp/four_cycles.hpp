#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/lp/row.hpp"

namespace tfvs::solver {

/// The exact optimum of the LP with a row for each 4-cycle of a bipartite tournament, one of whose
/// sides is `first`. Throws Stopped.
ExactOptimum solve_four_cycle_lp(const Digraph& digraph, const VertexSet& first,
                                 const Weights& weights, const Stop& stop);

}  // namespace tfvs::solver
