#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/statement/invariants/extensions.hpp"
#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/value.hpp"

namespace tfvs::statement {

/// What the generator can control as it adds vertices. A condition on an invariant that measures
/// one of these prunes the search, and does not merely filter its output.
enum class Measures { other, order, least_score, greatest_score, equal_scores, largest_transitive };

/// What the lists of a witness are: sets, sequences such as arcs, or a weight for each vertex.
enum class WitnessKind { sets, sequences, weights };

/// One row of the table, from which the language, the help and the docs all follow.
struct Invariant {
  /// The name as a statement writes it. An invariant that takes an algorithm has a row for each,
  /// such as removes("mvv").
  std::string name;
  const char* meaning;
  /// computed_by() fills in the type and the function. The function takes the empty tournament too,
  /// and throws NoValue where there is no value.
  Type type{};
  std::function<Value(const SmallTournament&, Workspace&)> compute{};
  /// Rough nanoseconds on ten vertices. The planner tests cheap filters first.
  std::size_t cost;
  std::size_t max_order = SmallTournament::max_order;
  /// Above this order it may take long, so `describe` leaves it out unless asked for everything.
  std::size_t quick_order = SmallTournament::max_order;
  /// For a number: no subtournament has a larger value. For a truth: where it is true, it is true
  /// of every subtournament.
  bool hereditary = false;
  Measures measures = Measures::other;
  /// Whether some tournament with vertices has no value.
  bool partial = false;
  /// Whether the empty set has no value.
  bool needs_vertex = false;
  /// What `describe` calls the witness. Null if there is none.
  const char* witness = nullptr;
  WitnessKind witness_kind = WitnessKind::sets;
  /// A quicker way to decide "at most k", or null.
  bool (*at_most)(const SmallTournament&, std::size_t k, Workspace&) = nullptr;
  /// For a truth: a test that passes every subtournament of a tournament that has the truth and
  /// `final_order` vertices. May be null.
  bool (*may_grow)(const SmallTournament&, std::size_t final_order) = nullptr;
  /// The invariant of the subtournament on a set of a formula. Where there is no value, the
  /// result is arbitrary. Null if SAT cannot take the invariant.
  SymbolicValue (*encode)(TournamentFormula&, const SymbolicSet&) = nullptr;
  /// For a number that is above k, or below k: how many obstacles keep it from k, such as the
  /// transitive sets that are too large. Annealing follows these counts. Either may be null.
  using CountObstacles = std::uint64_t (*)(const SmallTournament&, std::size_t k, Workspace&);
  CountObstacles obstacles_from_above = nullptr;
  CountObstacles obstacles_from_below = nullptr;
  /// For a number: the most that it can be once up to `added` vertices have joined a tournament
  /// with `order` vertices, on which it is `value`. May be null.
  Number (*most_after)(const Number& value, std::size_t order, std::size_t added) = nullptr;
  /// The *batch test*, which deals with many extensions of a parent at once. It returns those of
  /// `among` on which the invariant is at most k. A truth counts as 0 or 1. May be null.
  Extensions (*extensions_at_most)(const SmallTournament& parent, std::size_t k,
                                   const Extensions& among, Workspace&) = nullptr;

  /// The name without an algorithm: "removes" for removes("mvv").
  std::string bare_name() const { return name.substr(0, name.find('(')); }
};

/// A count of obstacles may stop once it has reached this.
inline constexpr std::uint64_t enough_obstacles = 20'000;

/// Completes a row with the function that computes it. That function takes a SmallTournament and a
/// Workspace, and its result gives the row's type: bool, Number, or Mask for a set.
template <auto Function>
Invariant computed_by(Invariant row) {
  using Result = decltype(Function({}, std::declval<Workspace&>()));
  row.type = static_cast<Type>(Value(std::in_place_type<Result>).index());
  row.compute = [](const SmallTournament& t, Workspace& work) { return Value(Function(t, work)); };
  return row;
}

std::span<const Invariant> all_invariants();

/// The row with this name, or null.
const Invariant* invariant_named(std::string_view name);

/// Throws NoValue above the invariant's largest order.
void require_order_within(const Invariant& invariant, std::size_t order);

}  // namespace tfvs::statement
