#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/cpu.hpp"
#include "tfvs/core/digraph.hpp"

namespace tfvs {

/// A set of vertices of a SmallTournament. Bit v is set if vertex v is a member.
using Mask = std::uint64_t;

constexpr Mask only(Vertex v) {
  return Mask{1} << v;
}

/// A tournament on at most 64 vertices, for loops over millions of tournaments. Each row of the
/// adjacency matrix is one machine word, and no memory is allocated.
class SmallTournament {
 public:
  static constexpr std::size_t max_order = 64;
  using Rows = std::array<Mask, max_order>;

  SmallTournament() = default;
  /// Copies `tournament`. Throws InputError if it has more than max_order vertices.
  explicit SmallTournament(const Tournament& tournament);

  /// Builds the tournament on `order` vertices in which, for u < v, u beats v exactly if
  /// `beats(u, v)` is true.
  template <class Beats>
  static SmallTournament from(std::size_t order, const Beats& beats) {
    SmallTournament t;
    for (Vertex v = 0; v < order; ++v) {
      Mask beaten = 0;
      for (Vertex u = 0; u < v; ++u) beaten |= beats(u, v) ? 0 : only(u);
      t.set_to_extension(t, beaten);
    }
    return t;
  }

  /// Builds a tournament from its adjacency matrix: `rows[v]` is the set of vertices that v beats.
  /// The first `order` rows must form a tournament, and the other rows must be empty.
  SmallTournament(const Rows& rows, std::size_t order) : rows_(rows), order_(order) {}

  static SmallTournament transitive(std::size_t order) {
    return from(order, [](Vertex, Vertex) { return true; });
  }

  std::size_t order() const { return order_; }
  Mask vertices() const { return lowest_bits<Mask>(order_); }
  Mask out(Vertex v) const { return rows_[v]; }
  Mask in(Vertex v) const { return vertices() & ~rows_[v] & ~only(v); }
  bool has_arc(Vertex from, Vertex to) const { return (rows_[from] & only(to)) != 0; }
  const Rows& rows() const { return rows_; }

  /// Returns a copy of this tournament with one more vertex. The new vertex beats the vertices in
  /// `beaten`, and loses to all others.
  SmallTournament extended(Mask beaten) const {
    SmallTournament larger;
    larger.set_to_extension(*this, beaten);
    return larger;
  }

  /// Overwrites this tournament with `parent` plus one new vertex, which beats exactly the vertices
  /// in `beaten`. For speed the unused rows of the matrix are not cleared, so this tournament must
  /// not have more vertices than the result. `parent` may be this tournament itself.
  [[gnu::always_inline]] void set_to_extension(const SmallTournament& parent, Mask beaten) {
    const std::size_t newest = parent.order_;
    assert(newest < max_order && order_ <= newest + 1 && (beaten & ~parent.vertices()) == 0);
    const Mask winners = parent.vertices() & ~beaten;
    // Copy the rows four at a time, so that the compiler can use one vector instruction for all
    // four.
    for (Vertex first = 0; first < newest; first += 4) {
      std::array<Mask, 4> block;
      for (Vertex i = 0; i < 4; ++i)
        block[i] = parent.rows_[first + i] | (((winners >> (first + i)) & 1U) << newest);
      for (Vertex i = 0; i < 4; ++i) rows_[first + i] = block[i];
    }
    rows_[newest] = beaten;
    order_ = newest + 1;
  }

  SmallTournament induced(Mask set) const;
  Tournament to_tournament() const;

  bool operator==(const SmallTournament&) const = default;

 private:
  Rows rows_{};
  std::size_t order_ = 0;
};

/// Whether some `size` vertices of the bit set `set` form a transitive subtournament. `rows[v]` is
/// the set of vertices that v beats.
template <class Rows, class Word>
[[gnu::noinline]] bool has_transitive(const Rows& rows, Word set, std::size_t size) {
  return with_best_instructions([&] {
    if (size_of(set) < size) return false;
    if (size <= 2) return true;
    for (const Vertex first : Members(set)) {
      const Word rest = set & rows[first];
      if (size_of(rest) + 1 >= size && (size == 3 || has_transitive(rows, rest, size - 1)))
        return true;
    }
    return false;
  });
}

/// Whether the subtournament of `t` on `set` has no cycle. That is so exactly if its vertices all
/// have different out-degrees within `set`.
inline bool is_transitive(const SmallTournament& t, Mask set) {
  Mask scores = 0;
  for (const Vertex v : Members(set)) scores |= only(size_of(t.out(v) & set));
  return scores == lowest_bits<Mask>(size_of(set));
}

/// Returns the vertices of `within` that beat some vertex of `set`. A vertex that is in both `set`
/// and `within` is always included.
inline Mask in_neighbours(const SmallTournament& t, Mask set, Mask within) {
  Mask beaten_by_all = within;
  for (const Vertex v : Members(set)) beaten_by_all &= t.out(v);
  return within & ~beaten_by_all;
}

/// Translates `numbered_within`, a vertex set of the subtournament `t.induced(set)`, into the
/// vertex numbers of the whole tournament t. Vertex i becomes the i-th lowest member of `set`,
/// counting from 0.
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

/// Returns the size of a smallest feedback vertex set of `t`, found by a simple exhaustive search.
std::size_t min_fvs_size(const SmallTournament& t);

/// Returns `v` and all vertices of `within` that can reach `v` by a path through `within`.
Mask reaching(const SmallTournament& t, Vertex v, Mask within);

/// Returns the out-degrees of the vertices of `t`, in increasing order.
std::vector<std::size_t> score_sequence(const SmallTournament& t);

}  // namespace tfvs
