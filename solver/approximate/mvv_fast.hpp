#pragma once

// A 7/3-approximation for tournaments of any size. Unlike mvv_fvs(), it needs no linear program
// with constraints on sets of 7 vertices. docs/algorithms.md lists its three steps under
// "mvv-fast", and proves the ratio.

#include "tfvs/solver/approximate/local_ratio.hpp"
#include "tfvs/solver/lp/relaxation.hpp"

namespace tfvs::solver {

/// Looks for copies of T7 (7 vertices with no transitive 5 among them), and subtracts weight from
/// each copy by `ratio.subtract()`. The search takes only quadratic time, so it may miss copies.
/// This is step 1 of mvv-fast in docs/algorithms.md.
void subtract_t7_copies(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Solves what `ratio` has left, by rounding the linear program `relaxation` and then calling
/// layers_fvs(). If that call throws MetT7, weight is subtracted from the 7 vertices that it names,
/// and the rounding starts again. If `relaxation` is solved exactly, the set weighs at most 7/3
/// times the lower bound. These are steps 2 and 3 of mvv-fast in docs/algorithms.md.
Answer round_and_layer(const Tournament& tournament, LocalRatio& ratio, Relaxation relaxation,
                       const Stop& stop = {});

/// Finds an inclusion-minimal feedback vertex set that weighs at most 7/3 times the lower bound
/// returned with it. Cheap methods are tried first, and linear programs only if they fall short. If
/// `stop` ends the work, the result is the best set and bound so far.
Answer mvv_fast_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
