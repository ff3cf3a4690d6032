#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// A plan for finding the tournaments that meet a list of conditions. Together, the plan's parts
/// accept the same tournaments as the conditions, and lack a value on the same tournaments.
struct Selection {
  /// Hereditary conditions, which prune during generation.
  std::vector<Statement> hereditary;
  /// Conditions on the scores. They prune the generator, and are also among the filters.
  std::vector<Statement> on_scores;
  /// The conditions that are tested on each generated tournament, in the order of testing.
  std::vector<Statement> filters;

  /// The plan in which every condition is a filter, in the order given.
  static Selection unplanned(const std::vector<Statement>& conditions) {
    return {{}, {}, conditions};
  }
  /// The best plan. Without `prune`, as for tournaments from a file, only the filters are
  /// reordered.
  static Selection planned(const std::vector<Statement>& conditions, bool prune);

  enumerate::TournamentClass tournament_class() const;
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  /// The plan in words, one line for each part.
  std::string explanation() const;
};

/// Whether the form of `truth` shows that, where it is true, it is true of each subtournament.
bool is_hereditary(const Node& truth);

/// Whether the form of `truth` shows that, where it is false, it is false of each subtournament.
bool is_cohereditary(const Node& truth);

/// A test for the generator, which passes where the truth of all `conditions` equals `wanted`.
enumerate::TournamentClass::MakeTest test_of(std::vector<Statement> conditions, bool wanted = true);

}  // namespace tfvs::statement
