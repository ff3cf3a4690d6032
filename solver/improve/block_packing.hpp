#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Builds a strong lower bound on the weight of a feedback vertex set, by the local ratio
/// technique, and records it in `ratio`. Until no cycle is left, it picks a *block* of up to
/// `block_size` vertices with many triangles, computes how many of them must be removed, and
/// subtracts weight from the block. A triangle must lose a third of its vertices, but a block in a
/// random tournament must lose about three quarters, which gives a better bound.
void subtract_blocks(const Digraph& digraph, std::size_t block_size, LocalRatio& ratio,
                     WorkCounter& counter);

}  // namespace tfvs::solver
