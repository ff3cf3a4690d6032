#pragma once

#include <cstddef>
#include <vector>

#include "tfvs/core/vertex_set.hpp"

namespace tfvs {

/// A bit matrix, without loops and 2-cycles unless it comes from with_short_cycles. The arc u→v
/// reads "u beats v"; a pair with no arc is *open*.
class Digraph {
 public:
  explicit Digraph(std::size_t order = 0);
  /// Row u holds the vertices that u beats. Throws InputError on a loop or a 2-cycle.
  explicit Digraph(std::vector<VertexSet> rows);
  /// The same, but it takes them.
  static Digraph with_short_cycles(std::vector<VertexSet> rows);

  /// Throws InputError on a loop, a 2-cycle or an unknown vertex.
  void add_arc(Vertex from, Vertex to);

  std::size_t order() const { return out_.size(); }
  VertexSet vertices() const { return VertexSet::all(order()); }
  bool has_arc(Vertex from, Vertex to) const { return out_[from].contains(to); }
  const VertexSet& out(Vertex v) const { return out_[v]; }
  const VertexSet& in(Vertex v) const { return in_[v]; }
  std::size_t arc_count() const;
  std::size_t open_pairs() const;
  std::size_t loops() const { return loops_; }
  std::size_t two_cycles() const { return two_cycles_; }
  bool has_short_cycles() const { return loops_ + two_cycles_ > 0; }
  bool is_tournament() const { return !has_short_cycles() && open_pairs() == 0; }

  /// The digraph whose vertex i is `vertices[i]`. With all vertices it is a relabelling.
  Digraph induced(const std::vector<Vertex>& vertices) const;

  bool operator==(const Digraph&) const = default;

 private:
  std::vector<VertexSet> out_;
  std::vector<VertexSet> in_;
  std::size_t loops_ = 0;
  std::size_t two_cycles_ = 0;
};

/// A Digraph proved complete.
class Tournament : public Digraph {
 public:
  /// Throws InputError if a pair is open, or on a loop or a 2-cycle.
  explicit Tournament(Digraph digraph);
};

}  // namespace tfvs
