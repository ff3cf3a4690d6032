#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether it is one JSON object that lists nodes beside their links.
bool is_node_link(const Source& source);

/// As networkx, D3 and Cytoscape write it, with `nodes` and then `links`, `edges` or `adjacency`.
Instance read_node_link(const Source& source);

}  // namespace tfvs::io
