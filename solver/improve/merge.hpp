#pragma once

#include <cstdint>

#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Combines two feedback vertex sets: fixes the vertices on which they agree, solves the rest
/// exactly, and puts the result in `best`. Returns false if some part needed more work than
/// `allowance`.
bool merge_into(VertexSet& best, VertexSet other, const SparseDigraph& graph,
                const Weights& weights, std::uint64_t allowance, WorkCounter& counter);

}  // namespace tfvs::solver
