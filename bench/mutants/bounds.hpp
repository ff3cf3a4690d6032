// Bounds on the optimum of a reduced graph, with which the search prunes.

#pragma once

#include "graph.hpp"
#include "kernel.hpp"

namespace mutants {

// The vertex that seems to break the most cycles for its weight, or nothing if no vertex is left.
std::optional<Vertex> most_promising(const Graph& graph);

// An upper bound, from taking the most promising vertex until no cycle is left.
WeighedSet greedy_solution(const Graph& graph);

// A lower bound, from sharing out the weights among cliques of 2-cycles and among short cycles.
Weight packing_bound(const Graph& graph);

}  // namespace mutants
