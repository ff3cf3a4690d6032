#pragma once

// Finding copies of T5 and T7 in tournaments of any order.

#include <optional>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Complete, in time proportional to the number of triangles times n²/64.
std::optional<std::vector<Vertex>> find_t5(const Tournament& tournament, const VertexSet& within,
                                           const Stop& stop);

/// Tries every seven of `few`, which holds at most 32 vertices.
std::optional<std::vector<Vertex>> find_t7_among(const Tournament& tournament,
                                                 const std::vector<Vertex>& few);

}  // namespace tfvs::solver
