#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "tfvs/core/digraph.hpp"

namespace tfvs::solver {

/// A digraph without loops, stored as sorted adjacency lists. It suits digraphs with few arcs,
/// because its operations take time that grows with the number of arcs.
class SparseDigraph {
 public:
  using List = std::vector<std::uint32_t>;

  /// Builds the subdigraph of `whole` induced by `vertices`, which must be in increasing order.
  /// Vertex i of the result is `vertices[i]`. `whole` is a Digraph or a SparseDigraph.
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
  /// Erases all arcs into and out of `v`.
  void isolate(Vertex v);
  /// Adds an arc from each in-neighbour of `v` to each out-neighbour, and then erases all arcs at
  /// `v`. `v` must not be on a 2-cycle, which would become a loop.
  void bypass(Vertex v);

  Digraph dense() const;
  /// Returns the strong components that have more than one vertex. Each lists its vertices in
  /// increasing order.
  std::vector<std::vector<Vertex>> cyclic_components() const;
  /// Returns, for each vertex, the index of its strong component in the digraph that is left when
  /// the arcs of all 2-cycles are deleted.
  std::vector<std::size_t> one_way_components() const;

 private:
  std::vector<List> out_;
  std::vector<List> in_;
};

}  // namespace tfvs::solver
