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
  /// The vertices that have been put into the feedback vertex set so far, because a linear program
  /// gave them a value of at least 3/7. Mnich, Vassilevska Williams and Végh call this set F.
  VertexSet taken;
  /// The vertices that are not yet in the feedback vertex set `taken`, and that still lie on a
  /// cycle once `taken` is removed. The 7/3-approximation has just solved a linear program for
  /// their subtournament, which Mnich, Vassilevska Williams and Végh call T'.
  VertexSet rest;
  /// A dual solution of the linear programming relaxation of feedback vertex set, for the
  /// subtournament on `rest`. Its value is a lower bound on the weight of a feedback vertex set of
  /// that subtournament. If the relaxation was solved exactly, the value is its optimum.
  Packing dual;
};

/// The first stage of the 7/3-approximation of Mnich, Vassilevska Williams and Végh (lines 1 to 7
/// of their Algorithm 1). Solves the linear program `relaxation` on `within`, moves the vertices
/// whose value is at least 3/7 into the feedback vertex set, and repeats until there are none.
/// Returns the state after each linear program.
std::vector<Round> round_iteratively(const Tournament& tournament, const Weights& weights,
                                     VertexSet within, Relaxation relaxation, const Stop& stop);

/// The second stage of the 7/3-approximation of Mnich, Vassilevska Williams and Végh (lines 8 and 9
/// of their Algorithm 1). `rounds` is the result of the first stage, round_iteratively(). Completes
/// its feedback vertex set by running layers_fvs() on the remaining vertices, and may throw
/// whatever that function throws. The answer's lower bound comes from `rounds.front().dual`.
Answer finish_by_layers(const Tournament& tournament, const Weights& weights,
                        const std::vector<Round>& rounds, const Stop& stop = {});

/// Finds a feedback vertex set that weighs at most 7/3 times the optimum, by Algorithm 1 of Mnich,
/// Vassilevska Williams and Végh. The set is not made minimal afterwards. Throws InputError for
/// more than max_mvv_order vertices, and Stopped if `stop` ends the work.
Answer mvv_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
