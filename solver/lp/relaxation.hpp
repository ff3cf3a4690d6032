#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

enum class Relaxation {
  /// The paper's LP, solved exactly. For at most 64 vertices.
  triangles_and_t7,
  /// The LP of the triangle rows alone, solved exactly.
  triangles,
  /// The LP of the triangle rows in floating point. Its dual is still exactly feasible, but may
  /// fall short of optimal.
  triangles_roughly,
};

struct RelaxedOptimum {
  /// The vertices with x ≥ 3/7.
  VertexSet high;
  Packing dual;
};

/// Solves the LP of the subtournament on `within`. Throws Stopped.
RelaxedOptimum solve_relaxation(const Tournament& tournament, const Weights& weights,
                                const VertexSet& within, Relaxation relaxation, const Stop& stop);

}  // namespace tfvs::solver
