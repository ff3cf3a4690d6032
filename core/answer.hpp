#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// Says that every feedback vertex set takes at least `needs` of `vertices`.
struct Block {
  std::vector<Vertex> vertices;
  std::size_t needs = 0;
  Rational multiplier;
};

/// A lower-bound certificate: the multipliers on each vertex sum to no more than its weight.
using Packing = std::vector<Block>;

/// The sum of needs × multiplier.
Rational value_of(const Packing& packing);

/// The value rounded up, as the optimum is a whole number of units.
Weight bound_of(const Packing& packing);

/// What every algorithm returns.
struct Answer {
  VertexSet removed;
  Packing packing;
  /// At least bound_of(packing). Anything beyond that rests on an exhaustive search.
  Weight lower_bound = 0;
};

/// The answer whose lower bound is that of its packing.
Answer certified_answer(VertexSet removed, Packing packing);

}  // namespace tfvs
