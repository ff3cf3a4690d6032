#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Confirms that `removed` leaves no cycle, that the multipliers fit the weights, and every
/// `needs`, all exactly. Returns what is wrong, in the words of `names`, or nothing if all is
/// right. Then bound_of(packing) ≤ optimum ≤ weight_of(removed) is proved. Throws Stopped.
std::optional<std::string> find_fault(const Digraph& digraph, const Weights& weights,
                                      const std::vector<Vertex>& removed, const Packing& packing,
                                      const std::vector<std::string>& names = {},
                                      const Stop& stop = {});

}  // namespace tfvs
