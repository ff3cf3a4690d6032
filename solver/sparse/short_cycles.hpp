#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// A greedy packing of cycles, short ones first and each in its order. It ends early at `stop`.
Packing pack_short_cycles(const SparseDigraph& graph, Weights weights, const Stop& stop);

}  // namespace tfvs::solver
