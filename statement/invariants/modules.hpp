#pragma once

// The parts of a tournament. A module is a set of vertices that each other vertex beats as a whole
// or loses to as a whole.

#include <vector>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Among the strong components of the subtournament on `within`, the one that beats all the others.
/// `within` must not be empty.
Mask first_component(const SmallTournament& t, Mask within);

/// The smallest set that holds `first` and `second`, and that each other vertex beats as a whole or
/// loses to as a whole.
Mask smallest_module_with(const SmallTournament& t, Vertex first, Vertex second);

/// The largest modules of the strong tournament `t`, apart from the set of all vertices. They
/// partition the vertices. A module is a set that each other vertex beats or loses to as a whole.
std::vector<Mask> largest_modules(const SmallTournament& t);

/// The least vertex of each of these disjoint modules. Those vertices induce the tournament that is
/// left when each module is contracted to one vertex.
Mask representatives_of(const std::vector<Mask>& modules);

/// Splits the vertices of `t` into modules, which are sets that each other vertex beats or loses to
/// as a whole. Returns the strong components from first to last or, if `t` is strong, its maximal
/// proper modules. Returns an empty list if these are all single vertices.
std::vector<Mask> substituted_parts(const SmallTournament& t);

}  // namespace tfvs::statement::invariants
