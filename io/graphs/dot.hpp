#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_dot(const Source& source);

/// A Graphviz digraph. Vertices are named by their IDs, and an edge means what its arrow shows.
Instance read_dot(const Source& source);

std::string to_dot(const Instance& instance);

}  // namespace tfvs::io
