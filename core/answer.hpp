#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs {

/// One entry of a certificate for a lower bound. A block says that every feedback vertex set
/// contains at least `needs` of `vertices`. A directed triangle, for example, is a block that needs
/// 1. The block adds needs × multiplier to the bound.
struct Block {
  std::vector<Vertex> vertices;
  std::size_t needs = 0;
  Rational multiplier;
};

/// A certificate for a lower bound: a list of vertex sets (blocks) that every feedback vertex set
/// must meet, each with a multiplier. The multipliers of the blocks that contain a vertex add up to
/// at most its weight. Every feedback vertex set then weighs at least value_of(packing).
using Packing = std::vector<Block>;

/// Returns the lower bound that `packing` proves on the weight of a feedback vertex set. Each Block
/// in `packing` contributes Block::needs × Block::multiplier.
Rational value_of(const Packing& packing);

/// Returns the lower bound that `packing` proves, rounded up to a whole number. Rounding up is safe
/// because weights are whole numbers.
Weight bound_of(const Packing& packing);

/// What every algorithm returns: a feedback vertex set, and a lower bound that shows how far the
/// set's weight can be from the optimum.
struct Answer {
  /// The feedback vertex set: without these vertices, the digraph has no directed cycle.
  VertexSet removed;
  /// A certificate for a lower bound on the optimum, which can be checked without trusting the
  /// solver.
  Packing packing;
  /// No feedback vertex set weighs less than this bound. It is at least what the answer's
  /// certificate proves, bound_of(packing). If it is higher, it rests on an exhaustive search.
  Weight lower_bound = 0;
};

/// Builds an Answer from the feedback vertex set `removed` and the certificate `packing`. The
/// answer's lower bound is what the certificate proves, bound_of(packing).
Answer certified_answer(VertexSet removed, Packing packing);

}  // namespace tfvs
