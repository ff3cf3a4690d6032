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

/// Finds a feedback vertex set that weighs at most 5/2 times the optimum. It subtracts weight from
/// copies of T5 (5 vertices with no transitive 4 among them) until cdz_optimal() can solve the
/// rest. The set is optimal if `tournament` contains no T5.
Answer cdz_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
