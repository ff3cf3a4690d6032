#pragma once

#include <map>
#include <string>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs {

using PlainValues = std::map<std::string, std::string>;

/// Each invariant but the gaps as text, straight from its definition. For 1 to 7 vertices.
PlainValues plain_invariants(const SmallTournament& t);

/// Each invariant that takes any digraph, for 1 to about 12 vertices. `fas` and `automorphisms` are
/// there only with `tries_all_orders`, which is slow above 7 vertices.
PlainValues plain_digraph_invariants(const SmallDigraph& digraph, bool tries_all_orders);

/// triangle_gap or t7_gap as text. It is slow on 7 vertices.
std::string plain_gap(const SmallTournament& t, bool has_t7_rows);

// The parts of plain_invariants().
PlainValues plain_winners(const SmallTournament& t);
PlainValues plain_orders(const SmallTournament& t);

}  // namespace tfvs
