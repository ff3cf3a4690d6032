// Strong components. Every cycle lies inside one of them, so each can be solved by itself.

#pragma once

#include <vector>

#include "graph.hpp"

namespace mutants {

// The strong components with at least two vertices, each as an ascending list. `successors` has a
// list for each vertex.
std::vector<List> strong_components(const std::vector<List>& successors);

std::vector<List> strong_components(const Graph& graph);

}  // namespace mutants
