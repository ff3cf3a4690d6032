#pragma once

#include <vector>

#include "tfvs/core/small_digraph.hpp"

namespace tfvs::statement::invariants {

/// A digraph together with the in-neighbours of its vertices, for the invariants that follow paths
/// and cycles. A function with a parameter `within` looks only at the subdigraph on that set.
class Adjacency {
 public:
  /// `digraph` has to outlive this object.
  explicit Adjacency(const SmallDigraph& digraph) : out_(digraph), in_(digraph.columns()) {}

  Mask vertices() const { return out_.vertices(); }
  Mask out(Vertex v) const { return out_.out(v); }
  Mask in(Vertex v) const { return in_[v]; }
  bool has_arc(Vertex from, Vertex to) const { return out_.has_arc(from, to); }

  /// Returns the vertices that beat some vertex of `set`.
  Mask in_neighbours(Mask set) const { return union_of(in_, set); }
  /// Returns the vertices that some vertex of `set` beats.
  Mask out_neighbours(Mask set) const { return union_of(out_.rows(), set); }

  /// Returns `v` and all vertices that `v` reaches by a path through `within`.
  Mask reached_from(Vertex v, Mask within) const { return closure_of(out_.rows(), v, within); }
  /// Returns `v` and all vertices that reach `v` by a path through `within`.
  Mask reaching(Vertex v, Mask within) const { return closure_of(in_, v, within); }

  /// Returns what is left of `within` when sources and sinks are deleted for as long as there are
  /// any. That keeps every cycle, and leaves nothing exactly if there is no cycle.
  Mask without_sources_and_sinks(Mask within) const;

  /// Returns the vertices of a shortest directed cycle, or the empty set if there is none.
  Mask shortest_cycle(Mask within) const;

  /// Returns the strong components. No arc leads from a later one to an earlier one.
  std::vector<Mask> strong_components(Mask within) const;

 private:
  static Mask union_of(const SmallDigraph::Rows& rows, Mask set) {
    Mask all = 0;
    for (const Vertex v : Members(set)) all |= rows[v];
    return all;
  }

  static Mask closure_of(const SmallDigraph::Rows& rows, Vertex v, Mask within) {
    Mask reached = only(v);
    for (Mask last = reached; last != 0; reached |= last)
      last = union_of(rows, last) & within & ~reached;
    return reached;
  }

  const SmallDigraph& out_;
  SmallDigraph::Rows in_;
};

}  // namespace tfvs::statement::invariants
