#pragma once

#include <functional>
#include <vector>

#include "tfvs/enumerate/cycle_layout.hpp"
#include "tfvs/enumerate/hereditary_class.hpp"

namespace tfvs::enumerate {

/// Generates the tournaments that have an automorphism with given cycle lengths, one of each
/// isomorphism class. The work is cut into independent *pieces*, which depend only on the lengths.
class SymmetricEnumeration {
 public:
  /// Prepares to generate the tournaments that have an automorphism with the cycle lengths
  /// `lengths`. The lengths must be odd, sorted with the largest first, and sum to at most 64. May
  /// throw Stopped.
  ///
  /// If `test` is given, only tournaments that pass it are generated. Whenever a tournament passes
  /// `test`, its subtournaments must pass too.
  explicit SymmetricEnumeration(const std::vector<std::size_t>& lengths,
                                HereditaryClass::MakeTest test = {}, const Stop& stop = {});

  std::size_t pieces() const { return roots_.size() << chosen_arcs_; }
  /// The tournaments to be generated are divided into pieces() batches. This generates batch number
  /// `piece`, and calls `visit` on each of its tournaments. Throws Stopped if `stop` interrupts it.
  void visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {}) const;
  /// Generates the tournaments in the units of work numbered `next`, `next` + 1 and so on, and
  /// calls `visit` on each. `next` advances after each unit, so the caller can resume after
  /// Stopped.
  void visit_rest(std::size_t& next, const Visit& visit, const Stop& stop) const;

 private:
  struct Walk {
    const Visit& visit;
    HereditaryClass::Test test;
    WorkCounter counter;
  };

  std::size_t free_arcs(std::size_t cycle) const { return layout_.cycles()[cycle].targets.size(); }
  void walk_piece(std::size_t piece, Walk& walk) const;
  void grow(const SmallTournament& t, std::size_t cycles, std::uint64_t first_word,
            std::uint64_t words, Walk& walk) const;

  CycleLayout layout_;
  HereditaryClass::MakeTest test_;
  /// Small tournaments from which all the others are grown. The generator adds the vertices of one
  /// cycle of the prescribed automorphism at a time, and these tournaments have the vertices of the
  /// first `root_cycles_` cycles. Each batch of work starts from one of them.
  std::vector<SmallTournament> roots_{SmallTournament()};
  std::size_t root_cycles_ = 0;
  /// The work of extending each tournament in `roots_` is divided into 2^`chosen_arcs_` batches.
  /// Each batch fixes the directions of this many orbits of arcs under the prescribed automorphism.
  std::size_t chosen_arcs_ = 0;
};

}  // namespace tfvs::enumerate
