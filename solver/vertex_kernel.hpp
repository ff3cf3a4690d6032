#pragma once

#include <optional>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// A subtournament that has an FVS of at most `budget` vertices just when the whole has one of at
/// most `budget` + |forced|. It has at most 5 budget² + budget vertices.
struct VertexKernel {
  VertexSet kept;
  /// The vertices that are in every such FVS of the whole.
  VertexSet forced;
  std::size_t budget = 0;
};

/// Nothing if there is no FVS of at most `budget` vertices. Throws Stopped.
std::optional<VertexKernel> vertex_kernel(const Tournament& tournament, std::size_t budget,
                                          const Stop& stop = {});

}  // namespace tfvs::solver
