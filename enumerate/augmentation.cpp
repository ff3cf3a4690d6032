// Isomorph-free generation by canonical augmentation (McKay, 1998). Each tournament has one
// canonical vertex up to automorphism, and so one canonical parent. A child is kept only if its new
// vertex is the canonical one, and only for one new vertex in each orbit of the parent's group. By
// induction on the order, each isomorphism class then comes up exactly once. Cheap invariants
// single out the canonical vertex where they can, and nauty breaks the remaining ties.

#include "tfvs/enumerate/augmentation.hpp"

#include <algorithm>

#include "tfvs/core/cpu.hpp"
#include "tfvs/enumerate/colours.hpp"

namespace tfvs::enumerate {
namespace {

constexpr std::size_t min_order_for_inner_colours = 11;

constexpr auto binomial = [] {
  constexpr std::size_t size = new_vertex_bits + 1;
  std::array<std::array<std::uint32_t, size>, size> table{};
  for (std::size_t n = 0; n < size; ++n) {
    table[n][0] = 1;
    for (std::size_t k = 1; k <= n; ++k) table[n][k] = table[n - 1][k - 1] + table[n - 1][k];
  }
  return table;
}();

// The vertices that are still in the running to be the one singled out.
class TieBreak {
 public:
  TieBreak(const SmallTournament& child, Mask tied)
      : child_(child), newest_(child.order() - 1), tied_(tied) {}

  Mask tied() const { return tied_; }
  bool is_open() const { return (tied_ & (tied_ - 1)) != 0; }

  // Keeps the highest, and of those the ones with the most wins among themselves, until that tells
  // nothing more.
  template <class Invariant>
  void narrow_by(const Invariant& invariant) {
    keep_highest(invariant);
    for (Mask before = 0; is_open() && tied_ != before;) {
      before = tied_;
      keep_highest([&](Vertex v) { return size_of(child_.out(v) & before); });
    }
  }

 private:
  // Only the fate of the newest matters, so nobody is left once it is out.
  template <class Invariant>
  void keep_highest(const Invariant& invariant) {
    const std::uint64_t own = invariant(newest_);
    for (const Vertex v : Members(tied_ & ~only(newest_))) {
      const std::uint64_t value = invariant(v);
      if (value > own) {
        tied_ = 0;
        return;
      }
      tied_ &= ~(static_cast<Mask>(value < own) << v);
    }
  }

  const SmallTournament& child_;
  Vertex newest_;
  Mask tied_;
};

Mask narrowed_by_colours(const SmallTournament& child, Mask tied, bool inner_too) {
  TieBreak tie_break(child, tied);
  if (inner_too) tie_break.narrow_by([&](Vertex v) { return inner_colour(child, v); });
  if (!tie_break.is_open()) return tie_break.tied();
  Colours colours = colours_by_score(child);
  const auto refined = [&](Vertex v) { return refined_colour(child, colours, v); };
  tie_break.narrow_by(refined);
  if (!inner_too || !tie_break.is_open()) return tie_break.tied();
  for (Vertex v = 0; v < child.order(); ++v) colours[v] = mix(colours[v], inner_colour(child, v));
  tie_break.narrow_by(refined);
  return tie_break.tied();
}

}  // namespace

void Augmentation::find_generators() {
  generators_ = is_plainly_rigid(parent_) ? std::vector<Permutation>()
                                          : symmetry_of(parent_, budget_).generators;
}

bool Augmentation::wins_tie(Mask beaten, Mask tied) {
  return with_best_instructions([&] {
    child_.set_to_extension(parent_, beaten);
    const Mask left = narrowed_by_colours(
        child_, tied,
        numbering_ == Numbering::second && child_.order() >= min_order_for_inner_colours);
    return left == newest() || (left != 0 && is_last_vertex_canonical(child_, left, budget_));
  });
}

bool Augmentation::is_least_in_orbit(Mask beaten) {
  std::vector<Mask> orbit{beaten};
  for (std::size_t i = 0; i < orbit.size(); ++i) {
    for (const Permutation& generator : generators()) {
      Mask image = 0;
      for (const Vertex v : Members(orbit[i])) image |= only(generator[v]);
      if (image < beaten) return false;
      if (std::find(orbit.begin(), orbit.end(), image) == orbit.end()) orbit.push_back(image);
    }
  }
  return true;
}

std::uint64_t Augmentation::count_children() {
  return with_best_instructions([&] {
    std::uint64_t count = 0;
    const auto try_each = [&](Mask fixed, Mask pool, std::size_t more) {
      all_subsets(pool, more, [&](Mask chosen) {
        count += accepts(fixed | chosen) ? 1 : 0;
        return true;
      });
    };
    const bool rigid = generators().empty();
    for (std::size_t score = 0; score <= min_score_; ++score) {
      if (rigid) {
        count += binomial[parent_.order()][score];
      } else {
        try_each(0, parent_.vertices(), score);
      }
    }
    const Mask level = with_score_[max_score()];
    const Mask others = parent_.vertices() & ~level & ~weakest();
    for (std::size_t size = size_of(weakest()); size <= max_score(); ++size) {
      all_subsets(level, size, [&](Mask below) {
        const Mask tied = tied_vertices(below);
        if (tied == newest() && rigid) {
          count += binomial[size_of(others)][max_score() - size];
        } else if (tied != 0) {
          try_each(below, others, max_score() - size);
        }
        return true;
      });
    }
    return count;
  });
}

}  // namespace tfvs::enumerate
