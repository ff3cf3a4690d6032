#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// Sorts a list of conditions into those that prune the generation of tournaments, and those that
/// only filter its output. Together they accept the same tournaments as the original list, and meet
/// an undefined value, such as 1/0, on the same tournaments.
struct PruningPlan {
  /// The conditions that stay true when vertices are deleted. The generator does not extend a
  /// tournament that fails one of them.
  std::vector<Statement> hereditary;
  /// The conditions that bound the scores (out-degrees). They prune the generator, and are also
  /// listed in `filters`.
  std::vector<Statement> on_scores;
  /// The conditions that are tested on each generated tournament, in the order of testing.
  std::vector<Statement> filters;
  /// The conditions in `filters` that can also prune the generator once the final number of
  /// vertices is known, so that n is a constant.
  std::vector<Statement> at_fixed_order{};

  /// Returns a plan that prunes nothing, and tests all `conditions` on each tournament in the order
  /// given.
  static PruningPlan unplanned(const std::vector<Statement>& conditions) {
    return {{}, {}, conditions};
  }
  /// Returns a plan that prunes the generator by `conditions` wherever that is known to be safe,
  /// and tests cheap conditions first. If `prune` is false, as for tournaments from a file, the
  /// conditions are only reordered.
  static PruningPlan planned(const std::vector<Statement>& conditions, bool prune);

  std::size_t pruning_rules() const {
    return hereditary.size() + on_scores.size() + at_fixed_order.size();
  }

  /// Returns the class of tournaments that the simplest pruning conditions define. The class
  /// decides how a run is cut into units of work.
  enumerate::TournamentClass tournament_class(
      enumerate::Numbering numbering = enumerate::Numbering::second) const;
  /// Returns the pruning that tournament_class() leaves out, for generating the tournaments on
  /// `order` vertices. This pruning applies within each unit of work.
  enumerate::Pruning pruning_at(std::size_t order, const Stop& stop) const;
  /// Returns one test that every subtournament of a wanted tournament on `order` vertices passes.
  /// It combines all pruning conditions except the bounds on scores, for generators such as
  /// SymmetricEnumeration that take a single test.
  enumerate::TournamentClass::MakeTest test_of_parts(std::size_t order) const;
  /// Describes, one line at a time, which conditions prune and which filter. `--explain` prints
  /// this.
  std::string explanation() const;

 private:
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  enumerate::TournamentClass::MakeTest fixed_order_test(std::size_t order) const;
};

}  // namespace tfvs::statement
