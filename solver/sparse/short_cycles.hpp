#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/solver/sparse/sparse_digraph.hpp"

namespace tfvs::solver {

/// Builds a certificate for a lower bound by packing cycles greedily, short cycles first. Each
/// block of the result lists the vertices of a cycle in order. If `stop` ends the work, the result
/// holds the cycles packed so far.
Packing pack_short_cycles(const SparseDigraph& graph, Weights weights, const Stop& stop);

}  // namespace tfvs::solver
