#pragma once

#include <cstddef>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/random.hpp"
#include "tfvs/core/weights.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

/// Improves the FVS `removed` by simulated annealing. Each time a lighter FVS is met, `removed`
/// becomes that set.
void anneal(const Digraph& digraph, const Weights& weights, VertexSet& removed, std::size_t moves,
            Random& random, WorkCounter& counter);

}  // namespace tfvs::solver
