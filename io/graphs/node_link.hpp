#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text is JSON that describes a graph, by an object with both nodes and links
/// (edges).
bool is_node_link(const Source& source);

/// Reads graphs from JSON as networkx, D3, Cytoscape, graphology and the JSON Graph Format write
/// them, and passes each graph to `take`. A graph is any object that has the key `nodes` and one of
/// the keys `links`, `edges` and `adjacency`.
void read_node_link(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
