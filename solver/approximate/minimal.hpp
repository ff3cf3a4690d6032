#pragma once

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

/// Makes the feedback vertex set `removed` inclusion-minimal. It tries the vertices from the
/// heaviest down, and erases each vertex that can be put back without creating a cycle. If `stop`
/// ends the work early, the set is valid but may not be minimal.
void make_minimal(const Digraph& digraph, const Weights& weights, VertexSet& removed,
                  const Stop& stop = {});

}  // namespace tfvs::solver
