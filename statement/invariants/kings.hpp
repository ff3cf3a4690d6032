#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Whether `v` reaches every vertex of `others` by a path of at most two arcs whose middle vertex
/// is also in `others`.
inline bool is_king_among(const SmallTournament& t, Vertex v, Mask others) {
  Mask reached = only(v) | t.out(v);
  for (const Vertex u : Members(t.out(v) & others)) reached |= t.out(u);
  return (others & ~reached) == 0;
}

inline Mask kings_within(const SmallTournament& t, Mask set) {
  Mask found = 0;
  for (const Vertex v : Members(set)) found |= is_king_among(t, v, set) ? only(v) : 0;
  return found;
}

}  // namespace tfvs::statement::invariants
