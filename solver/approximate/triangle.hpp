#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Subtracts on triangles until what is left is transitive, in quadratic time. When stopped, takes
/// all vertices that it has not reached.
void subtract_triangles(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Like subtract_triangles(), for any digraph and on short cycles of any length.
void subtract_cycles(const Digraph& digraph, LocalRatio& ratio, const Stop& stop = {});

/// Local ratio on triangles: ratio 3.
Answer triangle_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
