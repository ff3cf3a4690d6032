#pragma once

// Finding copies of T5 and T7 in tournaments of any order.

#include <optional>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Finds a copy of T5 in `within` if there is one, in time proportional to the number of triangles
/// times n²/64.
std::optional<std::vector<Vertex>> find_t5(const Tournament& tournament, const VertexSet& within,
                                           const Stop& stop);

/// Finds a copy of T7 among `few`, at most 64 vertices, by trying every seven of them.
std::optional<std::vector<Vertex>> find_t7_among(const Tournament& tournament,
                                                 const std::vector<Vertex>& few);

}  // namespace tfvs::solver
