#pragma once

#include <cstddef>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Improves the feedback vertex set `removed` by `moves` steps of simulated annealing. `removed` is
/// updated whenever a lighter set is found, so it holds the best set even if `counter` throws
/// Stopped.
void anneal(const Digraph& digraph, const Weights& weights, VertexSet& removed, std::size_t moves,
            Random& random, WorkCounter& counter);

}  // namespace tfvs::solver
