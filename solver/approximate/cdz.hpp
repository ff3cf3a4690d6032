#pragma once

// The algorithms of Cai, Deng and Zang. Both functions throw Stopped.

#include <optional>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// An FVS of `within` and a triangle packing of the same weight, which proves both optimal. Such a
/// pair is always found if `within` is T5-free, so an empty result shows that it holds a T5.
std::optional<Answer> cdz_optimal(const Tournament& tournament, const Weights& weights,
                                  const VertexSet& within, const Stop& stop = {});

/// Local ratio on copies of T5 until cdz_optimal succeeds: ratio 5/2, and exact on T5-free input.
Answer cdz_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
