#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// How to meet a list of conditions. Together, its parts say just what the conditions say, and
/// lack a value on just the same tournaments.
struct Selection {
  /// Hereditary conditions, which prune during generation.
  std::vector<Statement> hereditary;
  /// Conditions on the scores. They prune too, but are among the filters as well.
  std::vector<Statement> on_scores;
  /// What is left, in the order to test it.
  std::vector<Statement> filters;

  /// Everything is a filter, in the order given.
  static Selection unplanned(const std::vector<Statement>& conditions) {
    return {{}, {}, conditions};
  }
  /// Without `prune` it only puts the filters in order, as for tournaments from a file.
  static Selection planned(const std::vector<Statement>& conditions, bool prune);

  enumerate::TournamentClass tournament_class() const;
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  /// One line for each part.
  std::string explanation() const;
};

/// Whether it can be told from its form that, where it is true, it is true of each subtournament.
bool is_hereditary(const Node& truth);

/// The same for where it is false.
bool is_cohereditary(const Node& truth);

/// A test for the generator.
enumerate::TournamentClass::MakeTest test_of(std::vector<Statement> conditions, bool wanted = true);

}  // namespace tfvs::statement
