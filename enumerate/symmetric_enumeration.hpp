#pragma once

#include <functional>
#include <vector>

#include "tfvs/enumerate/cycle_layout.hpp"
#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// Generates the tournaments that have an automorphism with given cycle lengths, one of each
/// isomorphism class. The work is cut into independent *pieces*, which depend only on the lengths.
class SymmetricEnumeration {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  /// The cycle lengths in `lengths` must be odd, in non-increasing order, and sum to at most 64.
  /// Tournaments that fail `test`, if it is given, are left out. Every subtournament of a
  /// tournament that passes `test` must pass too. May throw Stopped.
  explicit SymmetricEnumeration(const std::vector<std::size_t>& lengths,
                                TournamentClass::MakeTest test = {}, const Stop& stop = {});

  std::size_t pieces() const { return roots_.size() << chosen_arcs_; }
  /// Calls `visit` on each tournament in the unit of work with the number `piece`. Throws Stopped
  /// if `stop` asks.
  void visit_piece(std::size_t piece, const Visit& visit, const Stop& stop = {}) const;
  /// Calls `visit` on the tournaments of all units of work from the number `next` on. `next` is
  /// incremented after each unit, so that the caller can resume after Stopped is thrown.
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
  /// The tournaments on the automorphism's first `root_cycles_` cycles, from which all others grow.
  /// One unit of work is such a tournament together with directions for `chosen_arcs_` orbits of
  /// arcs of the next cycle.
  std::vector<SmallTournament> roots_{SmallTournament()};
  std::size_t root_cycles_ = 0;
  std::size_t chosen_arcs_ = 0;
};

}  // namespace tfvs::enumerate
