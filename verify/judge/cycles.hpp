#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::judge {

/// Returns the vertices of a directed cycle inside `within`, in their order on the cycle, or an
/// empty list if there is no cycle. The search uses Boost.Graph, so that it shares no code with the
/// solvers whose answers it checks.
std::vector<Vertex> find_cycle(const Digraph& digraph, const VertexSet& within);

}  // namespace tfvs::judge
