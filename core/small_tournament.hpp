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

/// A set of vertices of a SmallTournament.
using Mask = std::uint64_t;

constexpr Mask only(Vertex v) {
  return Mask{1} << v;
}

/// A tournament with one word per row and no allocation, for loops over millions of them.
class SmallTournament {
 public:
  static constexpr std::size_t max_order = 64;
  using Rows = std::array<Mask, max_order>;

  SmallTournament() = default;
  /// Throws InputError above max_order.
  explicit SmallTournament(const Tournament& tournament);

  /// The tournament in which, for u < v, u beats v exactly if `beats(u, v)`.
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

  /// `rows[v]` is the set that v beats. The rows must form a tournament, and be empty from `order`
  /// on.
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

  /// This tournament with one more vertex, which beats exactly `beaten`.
  SmallTournament extended(Mask beaten) const {
    SmallTournament larger;
    larger.set_to_extension(*this, beaten);
    return larger;
  }

  /// Becomes parent.extended(beaten), and writes only the rows in use. This tournament must not be
  /// larger than the result. It may be `parent` itself.
  [[gnu::always_inline]] void set_to_extension(const SmallTournament& parent, Mask beaten) {
    const std::size_t newest = parent.order_;
    assert(newest < max_order && order_ <= newest + 1 && (beaten & ~parent.vertices()) == 0);
    const Mask winners = parent.vertices() & ~beaten;
    // Blocks of four rows become single vector instructions.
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

/// Whether `set` holds a transitive tournament on `size` vertices; `rows[v]` is whom v beats.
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

/// Whether `set` holds no cycle, which is so exactly if the scores inside it are all different.
inline bool is_transitive(const SmallTournament& t, Mask set) {
  Mask scores = 0;
  for (const Vertex v : Members(set)) scores |= only(size_of(t.out(v) & set));
  return scores == lowest_bits<Mask>(size_of(set));
}

/// The paper's N(S): the vertices of `within` that beat a vertex of `set`.
inline Mask in_neighbours(const SmallTournament& t, Mask set, Mask within) {
  Mask beaten_by_all = within;
  for (const Vertex v : Members(set)) beaten_by_all &= t.out(v);
  return within & ~beaten_by_all;
}

/// Translates a vertex set of `t.induced(set)` into the vertex numbers of `t`.
inline Mask in_labels_of(Mask set, Mask numbered_within) {
  Mask spread = 0;
  for (const Vertex v : Members(set)) {
    spread |= (numbered_within & 1U) << v;
    numbered_within >>= 1U;
  }
  return spread;
}

/// The set as text, such as "{0, 3, 4}".
std::string listing(Mask set);

/// The size of a smallest feedback vertex set, by plain recursion.
std::size_t min_fvs_size(const SmallTournament& t);

/// The vertices of `within` from which a path inside it leads to `v`, and `v` itself.
Mask reaching(const SmallTournament& t, Vertex v, Mask within);

/// The out-degrees, rising.
std::vector<std::size_t> score_sequence(const SmallTournament& t);

}  // namespace tfvs
