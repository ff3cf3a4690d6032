#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"

namespace tfvs {

/// A directed graph on the vertices 0 .. order()-1, stored as a bit matrix. The arc u→v reads "u
/// beats v", and a pair with no arc is *open*. Only with_short_cycles() makes a digraph that has
/// loops or 2-cycles.
class Digraph {
 public:
  /// A digraph with `order` vertices and no arcs.
  explicit Digraph(std::size_t order = 0);
  /// Row u holds the vertices that u beats. Throws InputError on a loop or a 2-cycle.
  explicit Digraph(std::vector<VertexSet> rows);
  /// Like the constructor from rows, but accepts loops and 2-cycles.
  static Digraph with_short_cycles(std::vector<VertexSet> rows);

  /// Adds the arc from→to. Throws InputError on a loop, a 2-cycle or an unknown vertex.
  void add_arc(Vertex from, Vertex to);

  std::size_t order() const { return out_.size(); }
  VertexSet vertices() const { return VertexSet::all(order()); }
  bool has_arc(Vertex from, Vertex to) const { return out_[from].contains(to); }
  /// The vertices that v beats, and those that beat v.
  const VertexSet& out(Vertex v) const { return out_[v]; }
  const VertexSet& in(Vertex v) const { return in_[v]; }
  std::size_t arc_count() const;
  /// The number of pairs of vertices with no arc between them.
  std::size_t open_pairs() const;
  std::size_t loops() const { return loops_; }
  std::size_t two_cycles() const { return two_cycles_; }
  bool has_short_cycles() const { return loops_ + two_cycles_ > 0; }
  bool is_tournament() const { return !has_short_cycles() && open_pairs() == 0; }

  /// The subdigraph whose vertex i is `vertices[i]`. Given all vertices, this is a relabelling.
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
  /// Throws InputError if a pair is open, or on a loop or a 2-cycle.
  explicit Tournament(Digraph digraph);
};

}  // namespace tfvs
