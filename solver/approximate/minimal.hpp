#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

/// Takes out of the FVS `removed`, heaviest first, each vertex whose return closes no cycle. Ends
/// early at `stop`.
void make_minimal(const Digraph& digraph, const Weights& weights, VertexSet& removed,
                  const Stop& stop = {});

}  // namespace tfvs::solver
