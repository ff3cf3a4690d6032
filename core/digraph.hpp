#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"

namespace tfvs {

/// A directed graph on the vertices 0 .. order()-1, stored as a bit matrix. The arc u→v reads "u
/// beats v". Two vertices with no arc between them are called an *open pair*. Loops and 2-cycles
/// are refused, unless the digraph is built by with_short_cycles().
class Digraph {
 public:
  /// Builds a digraph with `order` vertices and no arcs.
  explicit Digraph(std::size_t order = 0);
  /// Builds a digraph from its adjacency matrix: `rows[u]` is the set of vertices that u beats.
  /// Throws InputError on a loop or a 2-cycle, or if the matrix is not square.
  explicit Digraph(std::vector<VertexSet> rows);
  /// Builds a digraph that may have loops and 2-cycles. `rows[u]` is the set of vertices that u
  /// beats. Throws InputError if the universe of some row is not `rows.size()`.
  static Digraph with_short_cycles(std::vector<VertexSet> rows);

  /// Adds the arc from→to. Throws InputError on a loop, a 2-cycle or an unknown vertex.
  void add_arc(Vertex from, Vertex to);

  /// Returns the number of vertices.
  std::size_t order() const { return out_.size(); }
  VertexSet vertices() const { return VertexSet::all(order()); }
  bool has_arc(Vertex from, Vertex to) const { return out_[from].contains(to); }
  /// Returns the out-neighbours of `v`: the vertices that `v` beats.
  const VertexSet& out(Vertex v) const { return out_[v]; }
  /// Returns the in-neighbours of `v`: the vertices that beat `v`.
  const VertexSet& in(Vertex v) const { return in_[v]; }
  std::size_t arc_count() const;
  /// The number of pairs of vertices with no arc between them.
  std::size_t open_pairs() const;
  std::size_t loops() const { return loops_; }
  std::size_t two_cycles() const { return two_cycles_; }
  /// Whether the digraph has a loop or a 2-cycle.
  bool has_short_cycles() const { return loops_ + two_cycles_ > 0; }
  bool is_tournament() const { return !has_short_cycles() && open_pairs() == 0; }

  /// Returns the subdigraph induced by `vertices`. Vertex i of the result is `vertices[i]`, so a
  /// list of all vertices gives a relabelled copy.
  Digraph induced(const std::vector<Vertex>& vertices) const;

  bool operator==(const Digraph&) const = default;

 private:
  std::vector<VertexSet> out_;
  std::vector<VertexSet> in_;
  std::size_t loops_ = 0;
  std::size_t two_cycles_ = 0;
};

/// A Digraph with exactly one arc between each two vertices. The constructor checks that.
class Tournament : public Digraph {
 public:
  /// Checks that `digraph` is a tournament. Throws InputError if two vertices have no arc between
  /// them, or on a loop or a 2-cycle.
  explicit Tournament(Digraph digraph);
};

}  // namespace tfvs
