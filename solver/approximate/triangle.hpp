#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Subtracts weight from directed triangles by `ratio.subtract()`, until the vertices left in
/// `ratio` are transitive. This takes quadratic time. If `stop` ends the work, all vertices that
/// have not been examined are taken into the feedback vertex set.
void subtract_triangles(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Subtracts weight from short cycles of any digraph by `ratio.subtract()`, until the vertices left
/// in `ratio` contain no cycle. If `stop` ends the work, all vertices that may still be on a cycle
/// are taken into the feedback vertex set.
void subtract_cycles(const Digraph& digraph, LocalRatio& ratio, const Stop& stop = {});

/// Finds a feedback vertex set that weighs at most 3 times the optimum, by the local ratio
/// technique on directed triangles.
Answer triangle_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
