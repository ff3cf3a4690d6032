#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// A digraph without loops, as sorted adjacency lists. Work on it grows with the number of arcs.
class SparseDigraph {
 public:
  using List = std::vector<std::uint32_t>;

  /// The subdigraph of a Digraph or SparseDigraph whose vertex i is `vertices[i]`. The list must
  /// rise.
  template <class Whole>
  SparseDigraph(const Whole& whole, const std::vector<Vertex>& vertices)
      : out_(vertices.size()), in_(vertices.size()) {
    const auto outside = static_cast<std::uint32_t>(order());
    List place(whole.order(), outside);
    for (std::uint32_t v = 0; v < order(); ++v) place[vertices[v]] = v;
    for (std::uint32_t from = 0; from < order(); ++from) {
      for (const Vertex loser : whole.out(vertices[from])) {
        const std::uint32_t to = place[loser];
        if (to == outside) continue;
        out_[from].push_back(to);
        in_[to].push_back(from);
      }
    }
  }

  std::size_t order() const { return out_.size(); }
  std::size_t arc_count() const;
  const List& out(Vertex v) const { return out_[v]; }
  const List& in(Vertex v) const { return in_[v]; }
  bool has_arc(Vertex from, Vertex to) const { return std::ranges::binary_search(out_[from], to); }
  bool are_in_conflict(Vertex u, Vertex v) const { return has_arc(u, v) && has_arc(v, u); }
  /// The vertices that form a 2-cycle with v.
  List conflicts(Vertex v) const;
  List one_way_out(Vertex v) const;
  List one_way_in(Vertex v) const;

  void erase_arc(Vertex from, Vertex to);
  /// Erases all arcs at v.
  void isolate(Vertex v);
  /// Joins each in-neighbour of v to each out-neighbour, and isolates v. v must have no conflicts.
  void bypass(Vertex v);

  Digraph dense() const;
  /// The strong components of more than one vertex, each rising.
  std::vector<std::vector<Vertex>> cyclic_components() const;
  /// For each vertex, the number of its strong component without the arcs of 2-cycles.
  std::vector<std::size_t> one_way_components() const;

 private:
  std::vector<List> out_;
  std::vector<List> in_;
};

}  // namespace tfvs::solver
