#pragma once

#include "tfvs/solver/local_ratio.hpp"

namespace tfvs {

/// Subtracts on triangles until what is left is transitive, in quadratic time.
void subtract_triangles(const Tournament& tournament, LocalRatio& ratio);

/// The same for any digraph, on short cycles of any length.
void subtract_cycles(const Digraph& digraph, LocalRatio& ratio);

/// Local ratio on triangles: ratio 3.
Answer triangle_fvs(const Tournament& tournament, const Weights& weights);

}  // namespace tfvs
