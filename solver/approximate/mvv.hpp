#pragma once

// Algorithm 1 of the paper by Mnich, Vassilevska Williams and Végh, the 7/3-approximation. It
// rounds a linear program (LP) repeatedly, and solves the rest with their Algorithm 2, Layers. Line
// numbers in the comments refer to the algorithm as printed in that paper.

#include <vector>

#include "tfvs/solver/lp/relaxation.hpp"

namespace tfvs::solver {

/// The most vertices that mvv_fvs() accepts. Its search for violated constraints of the linear
/// program holds each vertex set in one 64-bit word.
inline constexpr std::size_t max_mvv_order = 64;

/// The state of the iterative rounding in the 7/3-approximation, recorded each time that a linear
/// program has been solved.
struct Round {
  /// The vertices rounded into the feedback vertex set so far (F in Algorithm 1).
  VertexSet taken;
  /// The remaining vertices, on which the linear program was solved (T' in Algorithm 1).
  VertexSet rest;
  /// The dual solution of the linear program on the remaining vertices. If the program was solved
  /// exactly, the dual's value is the optimum (OPT(T') in Algorithm 1).
  Packing dual;
};

/// Solves the linear program `relaxation` on `within`, removes the vertices whose value is at least
/// 3/7, and repeats until there are none. Returns the state after each solve. These are lines 1 to
/// 7 of Algorithm 1 of Mnich, Vassilevska Williams and Végh.
std::vector<Round> round_iteratively(const Tournament& tournament, const Weights& weights,
                                     VertexSet within, Relaxation relaxation, const Stop& stop);

/// Completes the feedback vertex set that round_iteratively() began in `rounds`, by running
/// layers_fvs() on the remaining vertices (lines 8 and 9 of Algorithm 1). The dual of the first
/// linear program certifies the lower bound. MetT7 and Stopped from layers_fvs() pass through.
Answer finish_by_layers(const Tournament& tournament, const Weights& weights,
                        const std::vector<Round>& rounds, const Stop& stop = {});

/// Finds a feedback vertex set that weighs at most 7/3 times the optimum, by Algorithm 1 of Mnich,
/// Vassilevska Williams and Végh. The set is not made minimal afterwards. Throws InputError for
/// more than max_mvv_order vertices, and Stopped if `stop` ends the work.
Answer mvv_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
