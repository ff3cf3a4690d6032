#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// A greedy packing of cycles, short ones first. Each block lists its cycle in order. Ends early at
/// `stop`.
Packing pack_short_cycles(const SparseDigraph& graph, Weights weights, const Stop& stop);

}  // namespace tfvs::solver
