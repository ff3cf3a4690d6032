#pragma once

#include <optional>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// A smaller instance of the question "does the tournament have a feedback vertex set of at most k
/// vertices?". The answer is yes exactly if the subtournament on `kept` has such a set of at most
/// `budget` vertices, where `budget` is k - |forced|. `kept` has at most 5 budget² + budget
/// vertices.
struct VertexKernel {
  VertexSet kept;
  /// The vertices that every feedback vertex set of at most k vertices must contain, where k is the
  /// `budget` that was passed to vertex_kernel().
  VertexSet forced;
  std::size_t budget = 0;
};

/// Shrinks the question whether `tournament` has a feedback vertex set of at most `budget` vertices
/// to an equivalent question about a subtournament. Returns nothing if it finds on the way that the
/// answer is no. Throws Stopped if `stop` ends the work.
std::optional<VertexKernel> vertex_kernel(const Tournament& tournament, std::size_t budget,
                                          const Stop& stop = {});

}  // namespace tfvs::solver
