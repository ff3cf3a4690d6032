#pragma once

#include <string>
#include <vector>

#include "tfvs/enumerate/cross_arcs.hpp"
#include "tfvs/statement/statement.hpp"

namespace tfvs::statement {

/// Says how to generate quickly the digraphs that meet a list of conditions. Digraphs are built one
/// vertex at a time. Some conditions *prune*: a partly built digraph that fails them is not
/// extended. The others only filter the output. Pruning does not change the output, and neither
/// hides nor causes an error such as a division by zero in a condition.
struct PruningPlan {
  /// The conditions that stay true when vertices are deleted. The generator does not extend a
  /// digraph that fails one of them.
  std::vector<Statement> hereditary;
  /// The conditions that bound the out-degrees, such as `min_score >= 3`. The generator of
  /// tournaments uses them to give up early. They are also in `filters`, and so are tested again on
  /// its output.
  std::vector<Statement> on_scores;
  /// The conditions that are tested on each generated digraph, in the order of testing.
  std::vector<Statement> filters;
  /// The conditions that let the generator skip digraphs early only once the final number n of
  /// vertices is known, such as `fvs <= n / 3`. They are also in `filters`.
  std::vector<Statement> at_fixed_order{};
  /// The class of digraphs to generate. Only the generator of tournaments can prune by the scores,
  /// and has tables for forbidden families.
  DigraphClass kind = DigraphClass::tournament;

  /// Returns a plan that prunes nothing, and tests all `conditions` on each digraph in the order
  /// given.
  static PruningPlan unplanned(const std::vector<Statement>& conditions, DigraphClass kind) {
    return {{}, {}, conditions, {}, kind};
  }
  /// Returns a plan that prunes the generator by `conditions` wherever that is known to be safe,
  /// and tests cheap conditions first. If `prune` is false, as for digraphs from a file, the
  /// conditions are only reordered.
  static PruningPlan planned(const std::vector<Statement>& conditions, DigraphClass kind,
                             bool prune);

  std::size_t pruning_rules() const {
    return hereditary.size() + on_scores.size() + at_fixed_order.size();
  }

  /// Returns the class of digraphs for the generator to enumerate. The class is defined by the
  /// simplest conditions in `hereditary`, such as a forbidden family. Only those conditions affect
  /// how the enumeration is divided into batches for threads. pruning_at() supplies the other
  /// conditions by which the generator can skip digraphs.
  enumerate::HereditaryClass hereditary_class(
      enumerate::Numbering numbering = enumerate::Numbering::second) const;
  /// Returns tests that let the generator discard partly built digraphs that cannot grow into one
  /// on `order` vertices that meets the user's conditions. Use them together with
  /// hereditary_class(), whose conditions they do not repeat.
  enumerate::Pruning pruning_at(std::size_t order, const Stop& stop) const;
  /// Returns a factory for a test that discards partly built digraphs. A digraph that fails the
  /// test cannot be extended to one on `order` vertices that meets the user's conditions. The test
  /// covers all conditions that allow such discarding, except bounds on out-degrees.
  enumerate::HereditaryClass::MakeTest test_of_parts(std::size_t order) const;
  /// Returns the rules by which gluing builds the tournaments on `order` vertices. They cover the
  /// conditions that prune, so each result still has to be tested against `filters`.
  enumerate::GluingRules gluing_rules(std::size_t order, const Stop& stop) const;
  /// Describes, one line at a time, which conditions prune and which filter. `--explain` prints
  /// this.
  std::string explanation() const;

 private:
  enumerate::ScoreRange scores_at(std::size_t order, const Stop& stop) const;
  enumerate::HereditaryClass::MakeTest fixed_order_test(std::size_t order) const;
};

}  // namespace tfvs::statement
