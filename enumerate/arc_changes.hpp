#pragma once

#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::enumerate {

/// Returns the out-neighbours of each vertex, from which Digraph::with_short_cycles() builds a
/// digraph again.
std::vector<VertexSet> rows_of(const Digraph& digraph);

/// Returns a copy of `digraph` in which the arc from `from` to `to` is added if it was absent, and
/// removed if it was present.
Digraph with_arc_toggled(const Digraph& digraph, Vertex from, Vertex to);

}  // namespace tfvs::enumerate
