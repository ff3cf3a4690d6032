#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Checks a solver's answer in exact arithmetic: the feedback vertex set `removed`, and `packing`,
/// which certifies a lower bound. `packing` is a list of blocks, each of which is a vertex set with
/// a count `needs` and a multiplier. Three things must hold. Deleting `removed` leaves no cycle.
/// Every feedback vertex set contains at least `needs` vertices of each block. The multipliers of
/// the blocks that contain a vertex sum to at most that vertex's weight.
///
/// Returns nothing if all three hold, which proves bound_of(packing) ≤ optimum ≤ the weight of
/// `removed`. Otherwise returns a sentence that describes the fault, and that calls vertices by
/// their `names` if names are given. Large blocks can take exponential time, so `stop` can end the
/// check, which then throws Stopped.
std::optional<std::string> find_fault(const Digraph& digraph, const Weights& weights,
                                      const std::vector<Vertex>& removed, const Packing& packing,
                                      const std::vector<std::string>& names = {},
                                      const Stop& stop = {});

}  // namespace tfvs
