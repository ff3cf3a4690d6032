#pragma once

#include <cstddef>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Simulated annealing on the ranking of what stays: a removed vertex enters at its best place and
/// pushes out those that it contradicts. Each time a lighter FVS is met, `removed` becomes it.
void anneal(const Digraph& digraph, const Weights& weights, VertexSet& removed, std::size_t moves,
            Random& random, WorkCounter& counter);

}  // namespace tfvs::solver
