#pragma once

#include <functional>
#include <string>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Throws InputError with the reason, unless the digraph is a bipartite tournament.
void require_bipartite(const Digraph& digraph, const std::function<std::string(Vertex)>& name);

/// Ratio 2 on a bipartite tournament. The packing is the dual of the LP of 4-cycles. When stopped,
/// it takes the lighter side, with no bound.
Answer bipartite_fvs(const Digraph& digraph, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
