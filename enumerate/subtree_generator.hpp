#pragma once

#include <array>
#include <functional>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// Grows roots depth first to one order, in one thread. Visiting and counting throw Stopped.
class SubtreeGenerator {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  SubtreeGenerator(const TournamentClass& tournaments, std::size_t order, ScoreRange scores,
                   const Stop& stop);

  /// Visits the descendants of `root`, which must be free of the class's families. Returns the
  /// number of those that `choose` had counted instead.
  std::uint64_t visit_from(const SmallTournament& root, const Visit& visit,
                           const ChooseDescendants& choose = {});
  /// Counts the descendants of `root`, without building them unless a test has to read them.
  std::uint64_t count_from(const SmallTournament& root);

 private:
  /// The arcs and scores that a new vertex must have, so that the range of scores can still be met.
  struct Demands {
    Mask must_beat = 0;
    Mask must_lose_to = 0;
    std::size_t least_score = 0;
  };

  void start_at(const SmallTournament& root);
  [[gnu::noinline]] void grow_as_chosen(const SmallTournament& parent);
  [[gnu::noinline]] void grow(const SmallTournament& parent);
  void take_child(const SmallTournament& child);
  Demands demands_of(const SmallTournament& parent, const Augmentation& augmentation) const;
  template <class Take>
  void try_all(const SmallTournament& parent, Augmentation& augmentation, const Take& take) const;
  template <class Take>
  void try_allowed(const SmallTournament& parent, Augmentation& augmentation, const Take& take);
  void list_allowed(const SmallTournament& parent, const Augmentation& augmentation);

  const TournamentClass& class_;
  std::size_t order_;
  std::size_t most_wins_;
  std::size_t most_losses_;
  bool any_scores_;
  WorkCounter counter_;
  TournamentClass::Test member_test_;
  TournamentClass::Test parent_test_;
  /// Null while counting.
  const Visit* visit_ = nullptr;
  ChooseDescendants choose_;
  std::uint64_t count_ = 0;
  /// With forbidden families, each level keeps the new vertices that are allowed there, and the
  /// next level only refines that list.
  std::array<std::vector<NewVertex>, new_vertex_bits> allowed_;
  std::array<std::vector<NewVertex>, new_vertex_bits> accepted_;
};

}  // namespace tfvs::enumerate
