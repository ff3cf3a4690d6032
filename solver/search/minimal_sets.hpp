#pragma once

#include <functional>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Calls `visit` once with each inclusion-minimal feedback vertex set, until `visit` returns false.
/// The time between two calls is polynomial. Returns whether all sets were visited. Throws Stopped
/// if `stop` ends the work.
bool for_each_minimal_fvs(const Tournament& tournament,
                          const std::function<bool(const VertexSet&)>& visit, const Stop& stop);

}  // namespace tfvs::solver
