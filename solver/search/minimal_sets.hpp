#pragma once

#include <functional>

#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Calls `visit` with each inclusion-minimal FVS, once and with polynomial delay, until `visit`
/// returns false. Returns whether all sets were visited. Throws Stopped.
bool for_each_minimal_fvs(const Tournament& tournament,
                          const std::function<bool(const VertexSet&)>& visit, const Stop& stop);

}  // namespace tfvs::solver
