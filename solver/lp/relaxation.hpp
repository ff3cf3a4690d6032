#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// The choice of a linear program whose optimum is a lower bound on the weight of a feedback vertex
/// set. Each program minimises the weighted sum of x ≥ 0, with one variable for each vertex.
enum class Relaxation {
  /// The linear program of Mnich, Vassilevska Williams and Végh, solved exactly. The variables must
  /// sum to at least 1 on each directed triangle, and to at least 3 on each 7 vertices with no
  /// transitive 5 among them. It takes at most 64 vertices.
  triangles_and_t7,
  /// The linear program in which the variables must sum to at least 1 on each directed triangle,
  /// solved exactly.
  triangles,
  /// The linear program in which the variables must sum to at least 1 on each directed triangle,
  /// solved in floating point. The dual solution is still exactly feasible, but may fall short of
  /// optimal.
  triangles_roughly,
};

struct RelaxedOptimum {
  /// The vertices whose value in the linear program's solution is at least 3/7. The
  /// 7/3-approximation rounds these values up to 1, and so puts the vertices into its feedback
  /// vertex set.
  VertexSet high;
  Packing dual;
};

/// Solves the linear program chosen by `relaxation` for the subtournament on `within`. Throws
/// Stopped if `stop` ends the work.
RelaxedOptimum solve_relaxation(const Tournament& tournament, const Weights& weights,
                                const VertexSet& within, Relaxation relaxation, const Stop& stop);

}  // namespace tfvs::solver
