#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::judge {

/// The vertices of a cycle inside `within`, in order; none if it is acyclic. By Boost.Graph, so
/// that no solver's code has a say.
std::vector<Vertex> find_cycle(const Digraph& digraph, const VertexSet& within);

}  // namespace tfvs::judge
