#pragma once

#include "tfvs/core/small_digraph.hpp"

namespace tfvs::statement::invariants {

/// Whether `v` reaches every vertex of `others` by a path of at most two arcs whose middle vertex
/// is also in `others`.
inline bool is_king_among(const SmallDigraph& digraph, Vertex v, Mask others) {
  Mask reached = only(v) | digraph.out(v);
  for (const Vertex u : Members(digraph.out(v) & others)) reached |= digraph.out(u);
  return (others & ~reached) == 0;
}

inline Mask kings_within(const SmallDigraph& digraph, Mask set) {
  Mask found = 0;
  for (const Vertex v : Members(set)) found |= is_king_among(digraph, v, set) ? only(v) : 0;
  return found;
}

}  // namespace tfvs::statement::invariants
