#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/value.hpp"

namespace tfvs::statement {

/// What the generator can control as it adds vertices. A condition on an invariant that measures
/// one of these prunes the search, and does not merely filter its output.
enum class Measures { other, order, least_score, greatest_score, equal_scores, largest_transitive };

/// One row of the table, from which the language, the help and the docs all follow.
struct Invariant {
  /// One that takes an algorithm has a row for each, named as it is called: removes("mvv").
  std::string name;
  const char* meaning;
  Type type;
  std::function<Value(const SmallTournament&, Workspace&)> compute;
  /// Rough nanoseconds on ten vertices, by which filters are put in order.
  std::size_t cost;
  std::size_t max_order = SmallTournament::max_order;
  /// Numbers: no subtournament has a larger one. Truths: subtournaments keep it.
  bool hereditary = false;
  Measures measures = Measures::other;
  /// It has no value on some tournament with vertices.
  bool partial = false;
  /// It has none on the empty set.
  bool needs_vertex = false;
  /// What its witness is, if it gives one.
  const char* witness = nullptr;
  /// Its lists are sequences, such as arcs, and not sets.
  bool witness_is_ordered = false;
  /// A quicker way to decide "at most k".
  bool (*at_most)(const SmallTournament&, std::size_t k, Workspace&) = nullptr;

  /// Without its algorithm.
  std::string bare_name() const { return name.substr(0, name.find('(')); }
};

std::span<const Invariant> all_invariants();

/// Null for an unknown name.
const Invariant* invariant_named(std::string_view name);

/// Throws NoValue above the invariant's largest order.
void require_order_within(const Invariant& invariant, std::size_t order);

}  // namespace tfvs::statement
