#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// The vertices that can take the place of `v` in the feedback vertex set `removed`. None if `v`
/// has a loop, or is not needed.
std::vector<Vertex> replacements_for(Vertex v, const VertexSet& removed, const Digraph& digraph);

}  // namespace tfvs::solver
