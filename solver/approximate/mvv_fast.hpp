#pragma once

// Ratio 7/3 without the T7 rows. docs/algorithms.md has the argument.

#include "tfvs/solver/approximate/local_ratio.hpp"
#include "tfvs/solver/lp/relaxation.hpp"

namespace tfvs::solver {

/// Step 1: subtracts on such copies of T7 as turn up in quadratic time.
void subtract_t7_copies(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Steps 2 and 3 on what `ratio` has left. Where Layers meets a T7, subtracts on it and starts the
/// two steps again. With an exact relaxation the set is within 7/3 of the packing.
Answer round_and_layer(const Tournament& tournament, LocalRatio& ratio, Relaxation relaxation,
                       const Stop& stop = {});

/// A minimal FVS within 7/3 of its lower bound, by the cheapest means that gets there. When
/// stopped, returns the best set and bound so far.
Answer mvv_fast_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
