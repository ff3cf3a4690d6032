#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Checks a feedback vertex set and its lower bound, without trusting the solver that gave them.
/// The check uses exact arithmetic and confirms three things. `removed` leaves no cycle. Every
/// feedback vertex set contains at least `needs` vertices of each block (vertex set) of `packing`.
/// The multipliers of the blocks that contain a vertex sum to at most that vertex's weight.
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
