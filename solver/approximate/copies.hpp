#pragma once

// Searches for subtournaments from two families. T5 is the tournaments on 5 vertices with no
// transitive subtournament on 4. T7 is the tournaments on 7 vertices with no transitive
// subtournament on 5.

#include <optional>
#include <vector>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Returns 5 vertices of `within` with no transitive 4 among them (a copy of T5), or nothing if
/// there are none. On n vertices, the time is proportional to n²/64 times the number of directed
/// triangles.
std::optional<std::vector<Vertex>> find_t5(const Tournament& tournament, const VertexSet& within,
                                           const Stop& stop);

/// Returns 7 vertices of `few` that contain no transitive subtournament on 5 vertices, or nothing
/// if there are none. It tries every subset of 7, and `few` may have at most 64 vertices.
std::optional<std::vector<Vertex>> find_t7_among(const Tournament& tournament,
                                                 const std::vector<Vertex>& few);

}  // namespace tfvs::solver
