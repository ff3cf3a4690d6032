#pragma once

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs::judge {

/// Whether every feedback vertex set takes `block.needs` of the block's distinct vertices. This
/// search takes exponential time at worst. Throws Stopped.
bool really_needs(const Digraph& digraph, const Block& block, const Stop& stop);

}  // namespace tfvs::judge
