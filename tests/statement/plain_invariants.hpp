#pragma once

#include <map>
#include <string>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs {

/// Each invariant as text, straight from its definition. For 1 to 7 vertices.
std::map<std::string, std::string> plain_invariants(const SmallTournament& t);

}  // namespace tfvs
