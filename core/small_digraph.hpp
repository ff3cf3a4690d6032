#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// A set of vertices of a SmallDigraph. Bit v is set if vertex v is a member.
using Mask = std::uint64_t;

constexpr Mask only(Vertex v) {
  return Mask{1} << v;
}

class SmallTournament;

/// A digraph without loops on at most 64 vertices, for loops over millions of digraphs. Each row of
/// the adjacency matrix is one machine word, and no memory is allocated.
///
/// Code that takes this type must allow for open pairs and 2-cycles. Code that needs a tournament
/// takes the derived class SmallTournament, which it gets from a SmallDigraph by the check in
/// TournamentView.
class SmallDigraph {
 public:
  static constexpr std::size_t max_order = 64;
  using Rows = std::array<Mask, max_order>;

  SmallDigraph() = default;
  /// Copies `digraph`. Throws InputError if it has a loop or more than max_order vertices.
  explicit SmallDigraph(const Digraph& digraph);
  /// Builds a digraph from its adjacency matrix: `rows[v]` is the set of vertices that v beats. The
  /// rows from `order` on must be empty.
  SmallDigraph(const Rows& rows, std::size_t order) : rows_(rows), order_(order) {}
  SmallDigraph(const SmallDigraph&) = default;
  SmallDigraph& operator=(const SmallDigraph&) = default;
  virtual ~SmallDigraph() = default;

  /// Builds the digraph on `order` vertices in which u beats another vertex v exactly if
  /// `has_arc(u, v)` is true.
  template <class HasArc>
  static SmallDigraph with_arcs(std::size_t order, const HasArc& has_arc) {
    Rows rows{};
    for (Vertex u = 0; u < order; ++u) {
      for (Vertex v = 0; v < order; ++v) rows[u] |= u != v && has_arc(u, v) ? only(v) : 0;
    }
    return {rows, order};
  }

  std::size_t order() const { return order_; }
  Mask vertices() const { return lowest_bits<Mask>(order_); }
  Mask out(Vertex v) const { return rows_[v]; }
  /// Returns the vertices that beat `v`. This looks at every row, so a loop should use columns().
  Mask in(Vertex v) const {
    Mask winners = 0;
    for (Vertex u = 0; u < order_; ++u) winners |= ((rows_[u] >> v) & 1U) << u;
    return winners;
  }
  bool has_arc(Vertex from, Vertex to) const { return (rows_[from] & only(to)) != 0; }
  const Rows& rows() const { return rows_; }
  /// Returns in(v) for each vertex v.
  Rows columns() const;
  std::size_t arc_count() const;

  /// Whether exactly one arc joins any two vertices of `set`.
  bool is_tournament_on(Mask set) const;
  bool is_tournament() const { return is_tournament_on(vertices()); }

  /// Returns the subdigraph on `set`. The vertices keep their order, and are numbered from 0.
  SmallDigraph induced(Mask set) const {
    SmallDigraph part;
    part.copy_part(*this, set);
    return part;
  }
  Digraph to_digraph() const;

  bool operator==(const SmallDigraph&) const = default;

 protected:
  /// Makes this digraph, which must have no vertices, the subdigraph of `whole` on `set`.
  void copy_part(const SmallDigraph& whole, Mask set);

  Rows rows_{};
  std::size_t order_ = 0;

 private:
  friend class TournamentView;
  /// Returns this object if it is a SmallTournament, and otherwise null.
  virtual const SmallTournament* as_derived() const { return nullptr; }
};

/// Translates `numbered_within`, a vertex set of the subdigraph `d.induced(set)`, into the vertex
/// numbers of the whole digraph d. Vertex i becomes the i-th lowest member of `set`, counting from
/// 0.
inline Mask in_labels_of(Mask set, Mask numbered_within) {
  Mask spread = 0;
  for (const Vertex v : Members(set)) {
    spread |= (numbered_within & 1U) << v;
    numbered_within >>= 1U;
  }
  return spread;
}

/// Returns `set` as text, such as "{0, 3, 4}".
std::string listing(Mask set);

/// Returns the out-degrees of the vertices of `digraph`, in increasing order.
std::vector<std::size_t> score_sequence(const SmallDigraph& digraph);

}  // namespace tfvs
