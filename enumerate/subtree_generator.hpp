#pragma once

#include <array>
#include <functional>
#include <vector>

#include "tfvs/enumerate/hereditary_class.hpp"

namespace tfvs::enumerate {

/// Generates the tournaments of one order that grow from a given smaller tournament, the *root*, by
/// adding vertices. It searches depth first, in one thread. Visiting and counting may throw
/// Stopped.
class SubtreeGenerator {
 public:
  SubtreeGenerator(const HereditaryClass& tournaments, std::size_t order, ScoreRange scores,
                   const Stop& stop);

  /// Calls `visit` on each tournament of the constructor's `order` that this generator makes by
  /// adding vertices to `root`. `root` must contain no forbidden subtournament.
  ///
  /// `choose`, if given, is shown each partly built tournament, and says whether to visit, count or
  /// skip its completions. Returns the number of tournaments that were counted instead of visited.
  std::uint64_t visit_from(const SmallTournament& root, const Visit& visit,
                           const ChooseDescendants& choose = {});
  /// Counts the tournaments of the constructor's `order` that this generator makes by adding
  /// vertices to `root`. Where it can, it counts them without building them.
  std::uint64_t count_from(const SmallTournament& root);

 private:
  /// Conditions on the next vertex that is added to a partly built tournament: whom it must beat,
  /// whom it must lose to, and its least score. They keep the finished tournament's scores
  /// (out-degrees) within reach of the range that was asked for.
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

  const HereditaryClass& class_;
  std::size_t order_;
  std::size_t most_wins_;
  std::size_t most_losses_;
  bool any_scores_;
  WorkCounter counter_;
  HereditaryClass::Test member_test_;
  HereditaryClass::Test parent_test_;
  /// The function to call on each finished tournament. Null while tournaments are only counted.
  const Visit* visit_ = nullptr;
  ChooseDescendants choose_;
  std::uint64_t count_ = 0;
  /// Tournaments are built one vertex at a time. Entry n is about the current partly built
  /// tournament on n vertices, and lists the ways to add a vertex that create no forbidden
  /// subtournament. The lists are used only if some subtournaments are forbidden.
  std::array<std::vector<NewVertex>, new_vertex_bits> allowed_;
  std::array<std::vector<NewVertex>, new_vertex_bits> accepted_;
};

}  // namespace tfvs::enumerate
