#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text is one JSON object that lists nodes beside their links.
bool is_node_link(const Source& source);

/// Reads JSON as networkx, D3 and Cytoscape write it: `nodes`, and `links`, `edges` or `adjacency`.
Instance read_node_link(const Source& source);

}  // namespace tfvs::io
