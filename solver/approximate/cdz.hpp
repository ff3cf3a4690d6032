#pragma once

// The algorithms of Cai, Deng and Zang for feedback vertex sets in tournaments. Both functions
// throw Stopped if their `stop` ends the work.

#include <optional>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Tries to solve the subtournament on `within` exactly, by finding a feedback vertex set and a
/// packing of triangles of equal weight, which proves both optimal. Returns nothing if that fails.
/// It can fail only if `within` contains a T5: 5 vertices with no transitive 4 among them.
std::optional<Answer> cdz_optimal(const Tournament& tournament, const Weights& weights,
                                  const VertexSet& within, const Stop& stop = {});

/// Finds a feedback vertex set that weighs at most 5/2 times the optimum, by the algorithm of Cai,
/// Deng and Zang. The set is optimal if every 5 vertices of `tournament` include a transitive 4.
/// Otherwise the local-ratio method lowers the weights of 5-vertex sets that include none, and
/// removes the vertices that reach weight 0, until cdz_optimal() can solve the rest.
Answer cdz_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
