#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Checks an answer without trusting the solver that gave it. In exact arithmetic, this confirms
/// that `removed` leaves no cycle, that the multipliers of `packing` fit the weights, and that each
/// block needs what it claims.
///
/// Returns nothing if all is right, which proves bound_of(packing) ≤ optimum ≤ the weight of
/// `removed`. Otherwise returns a sentence on the fault, in which vertices are called by `names` if
/// those are given. Large blocks can take exponential time, so `stop` can end the check, which then
/// throws Stopped.
std::optional<std::string> find_fault(const Digraph& digraph, const Weights& weights,
                                      const std::vector<Vertex>& removed, const Packing& packing,
                                      const std::vector<std::string>& names = {},
                                      const Stop& stop = {});

}  // namespace tfvs
