#pragma once

// Random digraphs that make a solver work. Most plain random digraphs of a few dozen vertices fall
// to the rules that delete sources and sinks, and that bypass a vertex with one arc in or one arc
// out. These digraphs survive those rules. They also have the local structures on which stronger
// rules act, and structures that just miss the conditions of such rules.

#include "tfvs/core/weights.hpp"
#include "tfvs/enumerate/seeded_members.hpp"

namespace tfvs::enumerate {

/// How many random models, called shapes, hard_member() can draw a digraph of the class `kind`
/// from.
std::size_t hard_shapes(DigraphClass kind);

/// The shapes below this number also survive strong reductions and so need a real search.
inline constexpr std::size_t toughest_shapes = 4;

/// Draws a random digraph of the class `kind` on `order` vertices. `shape` is below
/// hard_shapes(kind). Tournaments and bipartite tournaments are dense enough to be hard by
/// themselves, so for them this is seeded_member().
Digraph hard_member(DigraphClass kind, std::size_t order, std::size_t shape, Random& random);

/// Draws vertex weights of one of the testing_weightings, or weights that are large and nearly
/// equal. Only exact arithmetic tells the sums of the latter apart.
Weights hard_weights(std::size_t order, Random& random);

}  // namespace tfvs::enumerate
