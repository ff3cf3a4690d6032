#pragma once

// The paper's Algorithm 1. Line numbers in comments are the paper's.

#include <vector>

#include "tfvs/solver/lp/relaxation.hpp"

namespace tfvs::solver {

/// The largest order for Algorithm 1, whose T7 rows are found by a search over one-word sets.
inline constexpr std::size_t max_mvv_order = 64;

/// The state of the first stage each time it has solved an LP.
struct Round {
  VertexSet taken;  ///< F
  VertexSet rest;   ///< T'
  Packing dual;     ///< of value OPT(T')
};

/// Lines 1 to 7 on the subtournament `within`.
std::vector<Round> round_iteratively(const Tournament& tournament, const Weights& weights,
                                     VertexSet within, Relaxation relaxation, const Stop& stop);

/// Lines 8 and 9. The packing is the dual of the first LP. Throws MetT7 as layers_fvs does.
Answer finish_by_layers(const Tournament& tournament, const Weights& weights,
                        const std::vector<Round>& rounds, const Stop& stop = {});

/// The whole algorithm, with ratio 7/3 and no clean-up. Throws InputError above max_mvv_order, and
/// Stopped.
Answer mvv_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
