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
  /// The way to label and order the generated tournaments that the built-in checks and unfiltered
  /// listings use. Runs that are stored in version 1 of the state format depend on it.
  first,
  /// A way to label and order the generated tournaments in which skipping some of them never
  /// changes the sequence of the rest. From 11 vertices on, it calls nauty less often than `first`.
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

  /// The highest score that a vertex added to the tournament can have, if no other vertex is to
  /// have a lower score. To have this score, it must lose to every vertex that had the minimum
  /// score before.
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
    // An extension is kept only if its new vertex ranks first: by least score, and then by most
    // wins among the vertices of that score. Below max_score(), the new vertex beats all others of
    // its score, so only max_score() needs a test.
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

  /// Breaks ties among the vertices of least score, after a vertex is added that beats `beaten` and
  /// has the score max_score(). Keeps those with most wins among the tied vertices, and repeats
  /// until nothing changes. Returns the vertices left, or the empty set if the new vertex is not
  /// among them. Of `beaten`, only the vertices that had the score max_score() matter.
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
