#pragma once

#include <map>
#include <string>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs {

using PlainValues = std::map<std::string, std::string>;

/// Each invariant as text, straight from its definition. For 1 to 7 vertices.
PlainValues plain_invariants(const SmallTournament& t);

// The parts of that.
PlainValues plain_winners(const SmallTournament& t);
PlainValues plain_orders(const SmallTournament& t);

}  // namespace tfvs
