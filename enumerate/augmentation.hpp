#pragma once

#include <array>
#include <cassert>
#include <optional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/extension_filter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// Selects how the generator labels each tournament, and in what sequence the tournaments come. A
/// run that is stored on disk records its progress as a position in that sequence, so an existing
/// numbering must never change.
enum class Numbering {
  /// The generator's choice of vertex labels and output sequence for tfvs's built-in checks, and
  /// for listing tournaments without conditions. Progress files in version 1 of the format depend
  /// on this sequence.
  first,
  /// With this choice of vertex labels and output sequence, making the generator skip some
  /// tournaments never changes the sequence of the rest. From 11 vertices on, it also needs fewer
  /// calls of nauty than Numbering::first does.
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
  /// Prepares to test which ways of adding a vertex to `parent` the isomorph-free generator keeps.
  /// `parent` has to outlive this object. Calls of nauty are charged to `budget`, unless it is
  /// null.
  Augmentation(const SmallTournament& parent, Numbering numbering, WorkBudget* budget = nullptr)
      : parent_(parent), budget_(budget), numbering_(numbering), min_score_(parent.order()) {
    for (Vertex v = 0; v < parent.order(); ++v) {
      const std::size_t score = size_of(parent.out(v));
      with_score_[score] |= static_cast<NewVertex>(only(v));
      min_score_ = std::min(min_score_, score);
    }
  }

  /// Returns the highest score (out-degree) that an added vertex can have while still having the
  /// minimum score of the extended tournament. A new vertex with this score must lose to every
  /// vertex that had the minimum score before.
  std::size_t max_score() const { return min_score_ + 1; }
  Mask weakest() const { return with_score_[min_score_]; }
  Mask with_score(std::size_t score) const { return with_score_[score]; }

  /// Whether a new vertex that beats exactly the set `beaten` has minimum score in the extended
  /// tournament.
  bool has_min_score(Mask beaten) const {
    const std::size_t score = size_of(beaten);
    return score <= min_score_ || (score == max_score() && (beaten & weakest()) == 0);
  }

  /// Whether the generator keeps the tournament made by adding a vertex that beats exactly the set
  /// `beaten`. It keeps one tournament of each isomorphism class. has_min_score(beaten) must be
  /// true.
  bool accepts(Mask beaten) {
    assert(has_min_score(beaten));
    // To avoid isomorphic duplicates, a new vertex is accepted only if it has the least score and,
    // among the vertices of that score, the most wins. If its score is below max_score(), it beats
    // all other vertices of its score, so there is no tie to break.
    if (size_of(beaten) == max_score()) {
      const Mask tied = tied_vertices(beaten);
      if (tied == 0 || (tied != newest() && !wins_tie(beaten, tied))) return false;
    }
    return generators().empty() || is_least_in_orbit(beaten);
  }

  /// Counts the one-vertex extensions of the tournament that the isomorph-free generator keeps.
  /// This is faster than calling accepts() on each extension.
  std::uint64_t count_children();

 private:
  Mask newest() const { return only(parent_.order()); }

  /// Tests whether a new vertex that beats the set `beaten` survives a tie-break among the vertices
  /// of least score. The tie-break repeatedly keeps only the tied vertices with the most wins
  /// against each other. Returns the survivors, or the empty set if the new vertex is not one. The
  /// new vertex is assumed to have the score max_score(), and only the members of `beaten` that had
  /// that score are read.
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
  /// Scratch space in which wins_tie() builds the tournament with one vertex added. It is a member
  /// because clearing a new adjacency matrix for each call is slow.
  SmallTournament child_;
  Numbering numbering_;
  std::size_t min_score_;
  std::array<NewVertex, new_vertex_bits + 1> with_score_{};
  std::optional<std::vector<Permutation>> generators_;
};

}  // namespace tfvs::enumerate
