#pragma once

#include <cstdint>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Two good sets are each better in some places. This keeps what they agree on, solves the rest
/// exactly, and puts the result in `best`. Returns false if it gave up on a part after `allowance`.
bool merge_into(VertexSet& best, VertexSet other, const SparseDigraph& graph,
                const Weights& weights, std::uint64_t allowance, WorkCounter& counter);

}  // namespace tfvs::solver
