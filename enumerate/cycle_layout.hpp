#pragma once

// Tournaments that have a given automorphism σ. The vertices are numbered cycle by cycle, and σ
// takes each to the next of its cycle. One arc of each orbit under σ can be chosen freely. Those
// *free arcs*, cycle by cycle, make a word, by which labellings are compared.

#include <vector>

#include "tfvs/core/work_counter.hpp"
#include "tfvs/enumerate/nauty.hpp"

namespace tfvs::enumerate {

class CycleLayout {
 public:
  struct Cycle {
    Vertex first;
    std::size_t length;
    /// The free arcs join `first` to these vertices, of this cycle and of earlier ones.
    std::vector<Vertex> targets{};
    /// The order of σ on the earlier cycles.
    std::size_t period_before = 1;
    /// The powers of σ that have the same cycles, up to and including this one.
    std::vector<std::size_t> powers{};
  };

  /// The lengths must be odd and falling.
  explicit CycleLayout(const std::vector<std::size_t>& lengths);

  const std::vector<Cycle>& cycles() const { return cycles_; }
  /// The order of σ.
  std::size_t period() const { return period_; }

  /// Adds the next cycle to `t`. Bit i of `word` says whether its first vertex beats target i.
  SmallTournament extended(const SmallTournament& t, const Cycle& next, std::uint64_t word) const;

  /// Whether no relabelling that keeps the group of σ gives `t`, which consists of the first
  /// `count` cycles, a smaller word. If `t` passes, it also passes without its last cycle.
  bool has_least_word(const SmallTournament& t, std::size_t count, WorkCounter& counter) const;

  /// Whether some isomorphism from `t` to `other` takes the group of σ to that of another
  /// automorphism, which has the cycles of σ when the vertices of `other` stand as in `listed`.
  bool matches(const SmallTournament& t, const SmallTournament& other, const Permutation& listed,
               WorkCounter& counter) const;

 private:
  std::vector<Cycle> cycles_;
  std::size_t period_ = 1;
};

}  // namespace tfvs::enumerate
