#pragma once

// A 7/3-approximation of a minimum-weight feedback vertex set, for tournaments of any size. It is a
// variant of the algorithm of Mnich, Vassilevska Williams and Végh that avoids their linear
// program, with its O(n^7) constraints. docs/algorithms.md describes it under "mvv-fast", and
// proves the ratio.

#include "tfvs/solver/approximate/local_ratio.hpp"
#include "tfvs/solver/lp/relaxation.hpp"

namespace tfvs::solver {

/// Raises the lower bound in `ratio` by finding sets of 7 vertices that contain no transitive
/// subtournament on 5 vertices (copies of T7). Every feedback vertex set has at least 3 vertices of
/// such a set. So the set's least weight is subtracted from all 7, and added 3 times to the bound.
/// The search takes quadratic time, and may miss sets. This is step 1 of mvv-fast in
/// docs/algorithms.md.
void subtract_t7_copies(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Completes the partial feedback vertex set in `ratio`. Solves the linear program that
/// `relaxation` selects, and takes the vertices with high values. Then breaks the remaining cycles
/// as in step 3 of mvv-fast in docs/algorithms.md. If the linear program is solved exactly, the set
/// weighs at most 7/3 times the lower bound that is returned with it.
Answer round_and_layer(const Tournament& tournament, LocalRatio& ratio, Relaxation relaxation,
                       const Stop& stop = {});

/// Finds an inclusion-minimal feedback vertex set that weighs at most 7/3 times the lower bound
/// returned with it. Cheap methods are tried first, and linear programs only if they fall short. If
/// `stop` ends the work, the result is the best set and bound so far.
Answer mvv_fast_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
