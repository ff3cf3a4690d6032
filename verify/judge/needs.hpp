#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// Returns whether every feedback vertex set contains at least `block.needs` of `block.vertices`,
/// which must be distinct. The search takes exponential time at worst. Throws Stopped.
bool really_needs(const Digraph& digraph, const Block& block, const Stop& stop);

}  // namespace tfvs::judge
