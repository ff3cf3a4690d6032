#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/solver/approximate/local_ratio.hpp"

namespace tfvs::solver {

/// Runs the local ratio technique in quadratic time: lowers the weights on one directed triangle
/// after another, and takes each vertex that reaches zero into the feedback vertex set in `ratio`,
/// until no triangle is left. If `stop` interrupts, all vertices not yet examined are taken.
void subtract_triangles(const Tournament& tournament, LocalRatio& ratio, const Stop& stop = {});

/// Runs the local ratio technique on any digraph: lowers the weights on one short cycle after
/// another, and takes each vertex that reaches zero into the feedback vertex set in `ratio`, until
/// no cycle is left. If `stop` interrupts, all vertices that may still be on a cycle are taken.
void subtract_cycles(const Digraph& digraph, LocalRatio& ratio, const Stop& stop = {});

/// Finds a feedback vertex set that weighs at most 3 times the optimum, by the local ratio
/// technique on directed triangles.
Answer triangle_fvs(const Tournament& tournament, const Weights& weights, const Stop& stop = {});

}  // namespace tfvs::solver
