#pragma once

#include <array>
#include <cassert>
#include <optional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/extension_filter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

/// A numbering decides how each generated tournament is labelled and when it comes up, and so which
/// piece of a run holds it. Stored runs depend on that, so a numbering never changes.
enum class Numbering {
  /// The numbering of run state version 1.
  first,
  /// The sequence is the same whatever is pruned. From 11 vertices on, where near-regular
  /// tournaments become many, more ties are settled without nauty.
  second,
};

/// McKay's canonical augmentation. Each tournament has one canonical parent: itself without a
/// vertex of minimum score, singled out by cheap invariants and, where those tie, by nauty. A child
/// counts only if it was made from that parent, and only once per orbit of the parent's group.
/// A new vertex is given as the set that it beats.
class Augmentation {
 public:
  /// `parent` has to outlive this. The work of nauty is added to `budget`, unless that is null.
  Augmentation(const SmallTournament& parent, Numbering numbering, WorkBudget* budget = nullptr)
      : parent_(parent), budget_(budget), numbering_(numbering), min_score_(parent.order()) {
    for (Vertex v = 0; v < parent.order(); ++v) {
      const std::size_t score = size_of(parent.out(v));
      with_score_[score] |= static_cast<NewVertex>(only(v));
      min_score_ = std::min(min_score_, score);
    }
  }

  /// The highest score that a new vertex can have. With that score it must lose to all of
  /// weakest().
  std::size_t max_score() const { return min_score_ + 1; }
  Mask weakest() const { return with_score_[min_score_]; }
  Mask with_score(std::size_t score) const { return with_score_[score]; }

  /// Whether the new vertex has minimum score in the child.
  bool has_min_score(Mask beaten) const {
    const std::size_t score = size_of(beaten);
    return score <= min_score_ || (score == max_score() && (beaten & weakest()) == 0);
  }

  /// Whether a new vertex that has_min_score() gives the one child that stands for its class.
  bool accepts(Mask beaten) {
    assert(has_min_score(beaten));
    // A new vertex below max_score() beats all vertices of its own score, and so is canonical.
    if (size_of(beaten) == max_score()) {
      const Mask tied = tied_vertices(beaten);
      if (tied == 0 || (tied != newest() && !wins_tie(beaten, tied))) return false;
    }
    return generators().empty() || is_least_in_orbit(beaten);
  }

  /// The number of new vertices that accepts() takes. Most are counted without being listed.
  std::uint64_t count_children();

 private:
  Mask newest() const { return only(parent_.order()); }

  /// For a new vertex of score max_score(): the candidates for the canonical vertex. They are the
  /// child's vertices of minimum score, narrowed again and again to those with most wins among the
  /// candidates. Empty if the new vertex drops out. Only its arcs to the parent's vertices of score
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
  /// Where a tie is broken. It is reused, since clearing all its rows for each tie is slow.
  SmallTournament child_;
  Numbering numbering_;
  std::size_t min_score_;
  std::array<NewVertex, new_vertex_bits + 1> with_score_{};
  std::optional<std::vector<Permutation>> generators_;
};

}  // namespace tfvs::enumerate
