#pragma once

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/random.hpp"

namespace tfvs::enumerate {

/// How many random models, called shapes, seeded_member() can draw a digraph from.
inline constexpr std::size_t seeded_shapes = 6;

/// Draws a random digraph of the class `kind` on `order` vertices. `shape`, which is below
/// seeded_shapes, selects one of several random models on which solvers tend to fail. The class
/// `loopless` has no such models, and is drawn by hard_member(). Neither function draws
/// semicomplete digraphs.
Digraph seeded_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random);

}  // namespace tfvs::enumerate
