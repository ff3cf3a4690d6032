#pragma once

#include <array>
#include <optional>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs {

/// McKay's canonical augmentation. Each tournament has one canonical parent: itself without a
/// vertex of minimum score, singled out by cheap invariants and, where those tie, by nauty. A child
/// counts only if it was made from that parent, and only once per orbit of the parent's group.
class Augmentation {
 public:
  explicit Augmentation(const SmallTournament& parent);

  /// The highest score that a new vertex can have.
  std::size_t max_score() const { return min_score_ + 1; }

  /// Whether a new vertex that beats exactly `beaten` has minimum score in the child.
  bool has_min_score(Mask beaten) const {
    const std::size_t score = size_of(beaten);
    return score <= min_score_ || (score == max_score() && (beaten & with_score_[min_score_]) == 0);
  }

  /// Whether `child`, made by a new vertex that has_min_score, is the one to keep of its class.
  bool accepts(const SmallTournament& child) const {
    const Mask newest = only(child.order() - 1);
    const Mask beaten = child.out(child.order() - 1);
    const std::size_t score = size_of(beaten);
    if (!generators_.empty() && !is_least_in_orbit(beaten)) return false;
    Mask tied = newest | (with_score_[score] & beaten);
    if (score > 0) tied |= with_score_[score - 1] & ~beaten;
    tied = strongest_among(child, tied);
    return tied == newest || ((tied & newest) != 0 && wins_tie(child, tied));
  }

 private:
  /// Keeps those of `tied` with the most wins among the tied, until that tells nothing more.
  static Mask strongest_among(const SmallTournament& t, Mask tied) {
    while ((tied & (tied - 1)) != 0) {
      const Mask best = maximising(tied, [&](Vertex v) { return size_of(t.out(v) & tied); });
      if (best == tied) break;
      tied = best;
    }
    return tied;
  }

  template <class Invariant>
  static Mask maximising(Mask set, const Invariant& invariant) {
    Mask best = 0;
    std::uint64_t highest = 0;
    for (const Vertex v : Members(set)) {
      const std::uint64_t value = invariant(v);
      best = (value > highest ? 0 : best) | (value >= highest ? only(v) : 0);
      highest = std::max(highest, value);
    }
    return best;
  }

  static bool wins_tie(const SmallTournament& child, Mask tied);
  bool is_least_in_orbit(Mask beaten) const;

  std::size_t min_score_;
  std::array<Mask, SmallTournament::max_order + 1> with_score_{};
  std::vector<Permutation> generators_;
};

}  // namespace tfvs
