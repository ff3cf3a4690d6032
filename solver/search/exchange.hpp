#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// Returns each vertex u for which `removed` is still a feedback vertex set when its member `v` is
/// replaced by u. The list is empty if `v` has a loop, or if `removed` breaks all cycles even
/// without `v`.
std::vector<Vertex> replacements_for(Vertex v, const VertexSet& removed, const Digraph& digraph);

}  // namespace tfvs::solver
