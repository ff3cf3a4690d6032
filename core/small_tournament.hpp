#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <optional>

#include "tfvs/core/cpu.hpp"
#include "tfvs/core/small_digraph.hpp"

namespace tfvs {

/// A SmallDigraph that is a tournament: exactly one arc joins any two vertices.
class SmallTournament final : public SmallDigraph {
 public:
  SmallTournament() = default;
  /// Copies `tournament`. Throws InputError if it has more than max_order vertices.
  explicit SmallTournament(const Tournament& tournament) : SmallDigraph(tournament) {}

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
  SmallTournament(const Rows& rows, std::size_t order) : SmallDigraph(rows, order) {}

  static SmallTournament transitive(std::size_t order) {
    return from(order, [](Vertex, Vertex) { return true; });
  }

  /// Returns the vertices that beat `v`. In a tournament, they are all others that `v` does not
  /// beat.
  Mask in(Vertex v) const { return vertices() & ~rows_[v] & ~only(v); }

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

  SmallTournament induced(Mask set) const {
    SmallTournament part;
    part.copy_part(*this, set);
    return part;
  }
  Tournament to_tournament() const;

 private:
  const SmallTournament* as_derived() const override { return this; }
};

/// Gives access to a SmallDigraph as a SmallTournament, if the digraph is a tournament. The view
/// checks that and makes a copy, unless the digraph already has the type SmallTournament. The
/// digraph has to outlive the view.
class TournamentView {
 public:
  TournamentView() = default;
  explicit TournamentView(const SmallDigraph& digraph) { look_at(digraph); }
  TournamentView(const TournamentView&) = delete;
  TournamentView& operator=(const TournamentView&) = delete;

  void look_at(const SmallDigraph& digraph) {
    tournament_ = digraph.as_derived();
    if (tournament_ == nullptr) copy_if_tournament(digraph);
  }

  /// Whether the digraph is a tournament.
  explicit operator bool() const { return tournament_ != nullptr; }
  /// Returns the tournament. Throws std::logic_error if the digraph is not a tournament.
  const SmallTournament& operator*() const {
    if (tournament_ == nullptr) refuse();
    return *tournament_;
  }
  const SmallTournament* operator->() const { return &**this; }

 private:
  void copy_if_tournament(const SmallDigraph& digraph);
  [[noreturn]] static void refuse();

  const SmallTournament* tournament_ = nullptr;
  std::optional<SmallTournament> copy_;
};

/// Returns a copy of `digraph`, which must be a tournament. Throws std::logic_error if it is not.
inline SmallTournament as_tournament(const SmallDigraph& digraph) {
  return *TournamentView(digraph);
}

/// Turns `function`, which takes a SmallTournament, into a function that takes a SmallDigraph, and
/// throws std::logic_error unless that is a tournament.
template <class Function>
auto on_tournaments(Function function) {
  return [function](const SmallDigraph& digraph) { return function(*TournamentView(digraph)); };
}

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

/// Returns the size of a smallest feedback vertex set of `t`, found by a simple exhaustive search.
std::size_t min_fvs_size(const SmallTournament& t);

/// Returns `v` and all vertices of `within` that can reach `v` by a path through `within`.
Mask reaching(const SmallTournament& t, Vertex v, Mask within);

}  // namespace tfvs
