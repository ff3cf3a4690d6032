#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Builds a strong lower bound in `ratio`, by subtracting weight from sets of up to `block_size`
/// vertices until no cycle is left. Each set is grown to contain many triangles, and is solved
/// exactly to learn how many of its vertices must be removed. For a triangle that share is a third,
/// but for such a set in a random tournament it is about three quarters.
void subtract_blocks(const Digraph& digraph, std::size_t block_size, LocalRatio& ratio,
                     WorkCounter& counter);

}  // namespace tfvs::solver
