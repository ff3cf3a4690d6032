#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text is JSON in which some object has nodes beside their links.
bool is_node_link(const Source& source);

/// Reads JSON as networkx, D3, Cytoscape, graphology and the JSON Graph Format have it: `nodes`,
/// and `links`, `edges` or `adjacency`. Each object that has both is a graph.
void read_node_link(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
