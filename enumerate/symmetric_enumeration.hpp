#pragma once

#include <functional>
#include <vector>

#include "tfvs/enumerate/cycle_layout.hpp"
#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// The tournaments that have an automorphism with given cycle lengths, one of each isomorphism
/// class. They come in pieces, which depend on the lengths alone.
class SymmetricEnumeration {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  /// The lengths must be odd and falling, and sum to at most 64. Tournaments that fail the
  /// hereditary `test`, which may be empty, are left out. Throws Stopped.
  explicit SymmetricEnumeration(const std::vector<std::size_t>& lengths,
                                TournamentClass::MakeTest test = {}, const Stop& stop = {});

  std::size_t pieces() const { return roots_.size() << chosen_arcs_; }
  /// Throws Stopped.
  void visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {}) const;
  /// Visits the pieces from `next` on, and counts `next` up as they end. Throws Stopped.
  void visit_rest(std::size_t& next, const Visit& visit, const Stop& stop) const;

 private:
  struct Walk {
    const Visit& visit;
    TournamentClass::Test test;
    WorkCounter counter;
  };

  std::size_t free_arcs(std::size_t cycle) const { return layout_.cycles()[cycle].targets.size(); }
  void walk_piece(std::size_t piece, Walk& walk) const;
  void grow(const SmallTournament& t, std::size_t cycles, std::uint64_t first_word,
            std::uint64_t words, Walk& walk) const;

  CycleLayout layout_;
  TournamentClass::MakeTest test_;
  /// A piece is a root, which has the first `root_cycles_` cycles, with a choice for
  /// `chosen_arcs_` free arcs of the next cycle.
  std::vector<SmallTournament> roots_{SmallTournament()};
  std::size_t root_cycles_ = 0;
  std::size_t chosen_arcs_ = 0;
};

}  // namespace tfvs::enumerate
