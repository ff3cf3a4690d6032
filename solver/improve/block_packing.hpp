#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Subtracts on blocks of up to `block_size` vertices, grown to hold many triangles and each solved
/// exactly, until what is left is acyclic. A triangle proves a third of its weight; a block of a
/// random tournament proves three quarters.
void subtract_blocks(const Digraph& digraph, std::size_t block_size, LocalRatio& ratio,
                     WorkCounter& counter);

}  // namespace tfvs::solver
