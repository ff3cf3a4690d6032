#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// One entry of a lower-bound certificate. It says that every feedback vertex set (FVS) contains at
/// least `needs` of `vertices`. A directed triangle, for example, is a block that needs 1.
struct Block {
  std::vector<Vertex> vertices;
  std::size_t needs = 0;
  Rational multiplier;
};

/// A lower-bound certificate: blocks whose multipliers, summed over the blocks that contain a
/// vertex, are at most that vertex's weight. Every FVS then weighs at least value_of(packing).
using Packing = std::vector<Block>;

/// The sum of needs × multiplier over all blocks.
Rational value_of(const Packing& packing);

/// value_of(packing) rounded up. That is still a lower bound, as weights are whole numbers.
Weight bound_of(const Packing& packing);

/// What every algorithm returns: an FVS, and evidence of how far it can be from the optimum.
struct Answer {
  /// The feedback vertex set: without these vertices, the digraph has no directed cycle.
  VertexSet removed;
  Packing packing;
  /// No FVS weighs less. This is at least bound_of(packing); any excess rests on an exhaustive
  /// search.
  Weight lower_bound = 0;
};

/// The answer with this set and packing, whose lower bound is bound_of(packing).
Answer certified_answer(VertexSet removed, Packing packing);

}  // namespace tfvs
