#pragma once

#include <array>
#include <cassert>
#include <optional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/extension_filter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// Selects how the generator labels each tournament, and in what sequence the tournaments come.
/// That decides which unit of work holds a tournament. Runs that are stored on disk depend on this,
/// so an existing numbering must never change.
enum class Numbering {
  /// The numbering that runs stored in version 1 of the state format use.
  first,
  /// A numbering in which the tournaments come in the same sequence whatever is pruned. From 11
  /// vertices on, where near-regular tournaments become many, it also calls nauty less often.
  second,
};

/// Decides which ways of adding a vertex to a tournament, the *parent*, the generator keeps, so
/// that each isomorphism class comes up once. This is McKay's canonical augmentation.
///
/// Up to automorphism, every tournament has one *canonical vertex*: a vertex of minimum score that
/// cheap invariants single out or, where they tie, nauty does. An extension is kept only if its new
/// vertex is the canonical vertex, and only once for each orbit of the parent's automorphism group.
/// A new vertex is given as the set of the vertices that it beats.
class Augmentation {
 public:
  /// Prepares to test the ways of adding a vertex to `parent`, which has to outlive this object.
  /// The work of nauty is added to `budget`, unless `budget` is null.
  Augmentation(const SmallTournament& parent, Numbering numbering, WorkBudget* budget = nullptr)
      : parent_(parent), budget_(budget), numbering_(numbering), min_score_(parent.order()) {
    for (Vertex v = 0; v < parent.order(); ++v) {
      const std::size_t score = size_of(parent.out(v));
      with_score_[score] |= static_cast<NewVertex>(only(v));
      min_score_ = std::min(min_score_, score);
    }
  }

  /// The highest score that a new vertex can have and still be a vertex of minimum score. A new
  /// vertex with this score must lose to every vertex that had the minimum score before.
  std::size_t max_score() const { return min_score_ + 1; }
  Mask weakest() const { return with_score_[min_score_]; }
  Mask with_score(std::size_t score) const { return with_score_[score]; }

  /// Whether a new vertex that beats exactly the set `beaten` has minimum score in the extended
  /// tournament.
  bool has_min_score(Mask beaten) const {
    const std::size_t score = size_of(beaten);
    return score <= min_score_ || (score == max_score() && (beaten & weakest()) == 0);
  }

  /// Whether adding a vertex that beats exactly the set `beaten` gives the extension that
  /// represents its isomorphism class. has_min_score(beaten) must be true.
  bool accepts(Mask beaten) {
    assert(has_min_score(beaten));
    // A new vertex with a score below max_score() beats every other vertex that has its score in
    // the extended tournament, so it wins any tie for the canonical vertex.
    if (size_of(beaten) == max_score()) {
      const Mask tied = tied_vertices(beaten);
      if (tied == 0 || (tied != newest() && !wins_tie(beaten, tied))) return false;
    }
    return generators().empty() || is_least_in_orbit(beaten);
  }

  /// Counts the ways of adding a vertex for which accepts() is true. Most of them are counted
  /// without being listed.
  std::uint64_t count_children();

 private:
  Mask newest() const { return only(parent_.order()); }

  /// Returns the candidates for the canonical vertex (the vertex that must be added last) after
  /// adding a vertex that beats `beaten` and has the score max_score(). The vertices of minimum
  /// score are narrowed repeatedly to the candidates with most wins among the candidates. The
  /// result is empty if the new vertex drops out. Of `beaten`, only the vertices that had the score
  /// max_score() matter.
  Mask tied_vertices(Mask beaten) const {
    const Mask below = beaten & with_score_[max_score()];
    for (Mask tied = weakest() | below; tied != 0;) {
      const std::size_t own_wins = size_of(tied & below);
      if (2 * own_wins < size_of(tied)) return 0;
      Mask level = 0;
      bool outdone = false;
      for (const Vertex v : Members(tied)) {
        const std::size_t wins = size_of(parent_.out(v) & tied) + ((~below >> v) & 1U);
        outdone |= wins > own_wins;
        level |= static_cast<Mask>(wins == own_wins) << v;
      }
      if (outdone) return 0;
      if (level == tied) return tied | newest();
      tied = level;
    }
    return newest();
  }

  const std::vector<Permutation>& generators() {
    if (!generators_) find_generators();
    return *generators_;
  }

  [[gnu::noinline]] void find_generators();
  [[gnu::noinline]] bool wins_tie(Mask beaten, Mask tied);
  [[gnu::noinline]] bool is_least_in_orbit(Mask beaten);

  const SmallTournament& parent_;
  WorkBudget* budget_;
  /// Scratch space in which wins_tie() builds the extended tournament. The space is reused, because
  /// clearing a whole adjacency matrix for each call is slow.
  SmallTournament child_;
  Numbering numbering_;
  std::size_t min_score_;
  std::array<NewVertex, new_vertex_bits + 1> with_score_{};
  std::optional<std::vector<Permutation>> generators_;
};

}  // namespace tfvs::enumerate
