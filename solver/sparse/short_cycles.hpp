#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Builds a certificate for a lower bound on the weight of a feedback vertex set, by packing cycles
/// greedily, short cycles first. Each entry of the result lists the vertices of one cycle in order.
/// If `stop` ends the work, the result holds the cycles packed so far.
Packing pack_short_cycles(const SparseDigraph& graph, Weights weights, const Stop& stop);

}  // namespace tfvs::solver
