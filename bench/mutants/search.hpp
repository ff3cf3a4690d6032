// The exact search, which reduces a graph, splits it into components and branches on a vertex.

#pragma once

#include "graph.hpp"

namespace mutants {

// A feedback vertex set of the least weight.
List minimum_feedback_set(Graph graph);

}  // namespace mutants
