#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Builds a lower bound on the weight of a feedback vertex set, and records it in `ratio`. Until no
/// cycle is left, it picks a *block* of up to `block_size` vertices with many triangles, and
/// computes the number k of them that any solution must remove. It then subtracts an amount w from
/// each vertex's weight in the block, and adds k * w to the bound (the local ratio technique).
///
/// Blocks give a better bound than triangles: k is a third of a triangle, but about three quarters
/// of a block in a random tournament.
void subtract_blocks(const Digraph& digraph, std::size_t block_size, LocalRatio& ratio,
                     WorkCounter& counter);

}  // namespace tfvs::solver
