#pragma once

// Algorithm 2 ("Layers") of the paper by Mnich, Vassilevska Williams and Végh. It cuts a tournament
// into layers, removes every second layer, and solves the other layers exactly. Line numbers in the
// comments refer to the algorithm as printed in that paper.

#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/core/weights.hpp"

namespace tfvs::solver {

/// One of the layers into which Algorithm 2 of Mnich, Vassilevska Williams and Végh cuts a
/// tournament. In their notation, `members` is U_i, `set_aside` is S_i and `pivot` is z_i. Layers
/// count from 1, so layer i is stored at index i - 1.
struct Layer {
  VertexSet members;
  /// When a tournament is cut into layers, these vertices go straight into the feedback vertex set
  /// instead of joining this layer. They beat some vertex of the previous layer, but lose to that
  /// layer's chosen vertex `pivot`. The set is empty in layers 1, 3, 5 and so on.
  VertexSet set_aside;
  /// When a tournament is cut into layers, each of the layers 1, 3, 5 and so on has one chosen
  /// vertex, its pivot. The next layer admits only vertices that beat the pivot.
  Vertex pivot = 0;
};

struct Layering {
  std::vector<Layer> layers;
  /// The vertices that were left over when the tournament was cut into layers. A feedback vertex
  /// set for them has to be found separately. This is the set W in Algorithm 2 of Mnich,
  /// Vassilevska Williams and Végh, which as printed ends only if W is empty.
  VertexSet unreached;
};

/// Cuts the non-empty set `within` into layers, in the manner of a breadth-first search along
/// reversed arcs. These are lines 1 to 10 of Algorithm 2 of Mnich, Vassilevska Williams and Végh.
/// The search ends when an odd-numbered layer would be empty, even if some vertices are in no
/// layer.
Layering build_layers(const Tournament& tournament, const Weights& weights, VertexSet within);

/// Returns a feedback vertex set of the subtournament on `within` that has at most 7/9 of the
/// weight of `within`. This is sure to succeed if any 7 vertices of `within` include 5 that form a
/// transitive subtournament. Otherwise it may throw MetT7, which lists 7 vertices that do not.
/// Throws Stopped if `stop` ends the work.
VertexSet layers_fvs(const Tournament& tournament, const Weights& weights, VertexSet within,
                     const Stop& stop = {});

}  // namespace tfvs::solver
