#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// A plan for finding the tournaments that meet a list of conditions. Together, the plan's parts
/// accept the same tournaments as the conditions, and lack a value on the same tournaments.
struct PruningPlan {
  /// Hereditary conditions, which prune during generation.
  std::vector<Statement> hereditary;
  /// Conditions on the scores. They prune the generator, and are also among the filters.
  std::vector<Statement> on_scores;
  /// The conditions that are tested on each generated tournament, in the order of testing.
  std::vector<Statement> filters;
  /// The filters that also prune on the way to a given order, where n is a constant.
  std::vector<Statement> at_fixed_order{};

  /// The plan in which every condition is a filter, in the order given.
  static PruningPlan unplanned(const std::vector<Statement>& conditions) {
    return {{}, {}, conditions};
  }
  /// The best plan. Without `prune`, as for tournaments from a file, only the filters are
  /// reordered.
  static PruningPlan planned(const std::vector<Statement>& conditions, bool prune);

  std::size_t pruning_rules() const {
    return hereditary.size() + on_scores.size() + at_fixed_order.size();
  }

  /// The class from which the roots of a run come, and what is pruned below them.
  enumerate::TournamentClass tournament_class(
      enumerate::Numbering numbering = enumerate::Numbering::second) const;
  enumerate::Pruning pruning_at(std::size_t order, const Stop& stop) const;
  /// All that prunes on the way to `order`, apart from scores, as one test for other generators.
  enumerate::TournamentClass::MakeTest test_of_parts(std::size_t order) const;
  /// The plan in words, one line for each part.
  std::string explanation() const;

 private:
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  enumerate::TournamentClass::MakeTest fixed_order_test(std::size_t order) const;
};

}  // namespace tfvs::statement
