#pragma once

// The parts of a tournament. A module is a set of vertices that each other vertex beats as a whole
// or loses to as a whole.

#include <vector>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// The strong component of the non-empty `within` that beats all the others.
Mask first_component(const SmallTournament& t, Mask within);

Mask smallest_module_with(const SmallTournament& t, Vertex first, Vertex second);

/// For a strong tournament: its largest modules other than the whole, which are disjoint.
std::vector<Mask> largest_modules(const SmallTournament& t);

/// The least vertex of each module. Together they induce the quotient tournament.
Mask representatives_of(const std::vector<Mask>& modules);

}  // namespace tfvs::statement::invariants
