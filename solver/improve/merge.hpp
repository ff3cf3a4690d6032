#pragma once

#include <cstdint>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Combines the feedback vertex sets `best` and `other` into a set that is no heavier than either,
/// and stores it in `best`. The vertices on which the two sets agree are fixed, and each strong
/// component of the rest is solved exactly. Returns false if some of the rest was left unsolved,
/// because it was too large or a component needed more than `allowance` units of work.
bool merge_into(VertexSet& best, VertexSet other, const SparseDigraph& graph,
                const Weights& weights, std::uint64_t allowance, WorkCounter& counter);

}  // namespace tfvs::solver
