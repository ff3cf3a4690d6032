#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_dot(const Source& source);

/// Reads a digraph in Graphviz's DOT language. The vertices are named by their node IDs. An edge
/// gives an arc in the direction of each arrowhead that it is drawn with, so `dir=back` reverses
/// the arc.
Instance read_dot(const Source& source);

std::string to_dot(const Instance& instance);

}  // namespace tfvs::io
