#pragma once

// The paper's Algorithm 2. Line numbers in comments are the paper's.

#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

/// The paper's U_i, S_i and z_i, at index i - 1.
struct Layer {
  VertexSet members;
  /// S_i, which is empty in the odd layers.
  VertexSet set_aside;
  /// z_i: in an odd layer, the member that all of the next layer beats.
  Vertex pivot = 0;
};

struct Layering {
  std::vector<Layer> layers;
  /// The paper's W, if the loop stalled. Algorithm 2 as printed ends only where W is empty.
  VertexSet unreached;
};

/// Lines 1 to 10 on the non-empty `within`, up to the first empty odd layer.
Layering build_layers(const Tournament& tournament, const Weights& weights, VertexSet within);

/// An FVS of `within` with at most 7/9 of its weight. Throws MetT7 if a copy of T7 gets in the way,
/// but does not search for one. Throws Stopped.
VertexSet layers_fvs(const Tournament& tournament, const Weights& weights, VertexSet within,
                     const Stop& stop = {});

}  // namespace tfvs::solver
