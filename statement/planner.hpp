#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/tournament_class.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// Says how to generate the tournaments that meet a list of conditions quickly. Some conditions
/// *prune*: the generator does not add vertices to a tournament that fails them. The others only
/// filter the output. Pruning changes neither the result, nor the tournaments on which a condition
/// turns out to be undefined, as 1/0 is.
struct PruningPlan {
  /// The conditions that stay true when vertices are deleted. The generator does not extend a
  /// tournament that fails one of them.
  std::vector<Statement> hereditary;
  /// The conditions that bound the out-degrees, such as `min_score >= 3`. The generator uses them
  /// to skip tournaments early. They are also in `filters`, and so are tested again on its output.
  std::vector<Statement> on_scores;
  /// The conditions that are tested on each generated tournament, in the order of testing.
  std::vector<Statement> filters;
  /// The conditions that let the generator skip tournaments early only once the final number n of
  /// vertices is known, such as `fvs <= n / 3`. They are also in `filters`.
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

  /// Returns the class of tournaments to generate, as defined by the simplest conditions in
  /// `hereditary`, such as `free_of(T7)`. Only these conditions affect how a run is cut into units
  /// of work. pruning_at() supplies the other conditions that prune.
  enumerate::TournamentClass tournament_class(
      enumerate::Numbering numbering = enumerate::Numbering::second) const;
  /// Returns further tests by which the generator can skip tournaments on the way to `order`
  /// vertices. They cover the pruning conditions that tournament_class() does not, and have no
  /// effect on how a run is cut into units of work.
  enumerate::Pruning pruning_at(std::size_t order, const Stop& stop) const;
  /// Combines the pruning conditions into one test, for generators such as SymmetricEnumeration. A
  /// tournament that fails the test cannot be extended to one on `order` vertices that meets the
  /// conditions. Bounds on out-degrees are not included.
  enumerate::TournamentClass::MakeTest test_of_parts(std::size_t order) const;
  /// Describes, one line at a time, which conditions prune and which filter. `--explain` prints
  /// this.
  std::string explanation() const;

 private:
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  enumerate::TournamentClass::MakeTest fixed_order_test(std::size_t order) const;
};

}  // namespace tfvs::statement
