// The input format of PACE 2022, with weights in a comment `% tfvs-weights` above the header.

#pragma once

#include <istream>
#include <optional>

#include "graph.hpp"

namespace mutants {

// Reads the next graph, or returns nothing at the end of the input. Throws if it is malformed.
std::optional<Graph> read_graph(std::istream& input);

}  // namespace mutants
