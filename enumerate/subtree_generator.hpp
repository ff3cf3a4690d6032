#pragma once

#include <array>
#include <functional>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"

namespace tfvs::enumerate {

/// Generates the tournaments of one order that grow from a given smaller tournament, the *root*, by
/// adding vertices. It searches depth first, in one thread. Visiting and counting may throw
/// Stopped.
class SubtreeGenerator {
 public:
  using Visit = std::function<void(const SmallTournament&)>;

  SubtreeGenerator(const TournamentClass& tournaments, std::size_t order, ScoreRange scores,
                   const Stop& stop);

  /// Calls `visit` on each tournament of the final order that grows from `root`. `root` must
  /// contain no forbidden subtournament. `choose`, if given, may have some of the tournaments
  /// skipped or only counted. Returns the number that were only counted.
  std::uint64_t visit_from(const SmallTournament& root, const Visit& visit,
                           const ChooseDescendants& choose = {});
  /// Counts the tournaments of the final order that grow from `root`. They are not built, unless a
  /// test of membership in the class has to read them.
  std::uint64_t count_from(const SmallTournament& root);

 private:
  /// The arcs and the least score that a new vertex must have, so that all scores in the finished
  /// tournament can still lie in the required range.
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
  /// The function to call on each finished tournament. Null while tournaments are only counted.
  const Visit* visit_ = nullptr;
  ChooseDescendants choose_;
  std::uint64_t count_ = 0;
  /// Entry n lists the ways to add a vertex to the current tournament on n vertices that create no
  /// forbidden subtournament. Entry n + 1 is derived from entry n. The lists are used only if the
  /// class forbids a family.
  std::array<std::vector<NewVertex>, new_vertex_bits> allowed_;
  std::array<std::vector<NewVertex>, new_vertex_bits> accepted_;
};

}  // namespace tfvs::enumerate
