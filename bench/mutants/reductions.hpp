// Rules that shrink a graph without losing its optimum.

#pragma once

#include "kernel.hpp"

namespace mutants {

// Applies only the rules for loops and for vertices of low degree. They use up an acyclic graph.
void reduce_quickly(Kernel& kernel);

// Applies all rules. The graph that is left has no loop and no vertex of weight 0.
void reduce(Kernel& kernel);

}  // namespace mutants
