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

/// Says whether an invariant measures a quantity that the generator of tournaments can control as
/// it adds vertices, and which quantity. A condition on such an invariant can prune the generation,
/// and does not merely filter its output.
enum class Measures { other, order, least_score, greatest_score, equal_scores, largest_transitive };

/// Says how to read the lists of numbers that justify an invariant's value: as vertex sets, as
/// sequences of vertices such as arcs, or as one weight for each vertex.
enum class WitnessKind { sets, sequences, weights };

/// Describes one invariant that statements can use, such as fvs. The language, the help and the
/// docs all follow from the table of these structs, in which each struct is called a *row*.
struct Invariant {
  /// The invariant's name, as a statement writes it. An invariant that takes an algorithm as its
  /// argument has a separate Invariant for each algorithm, with a name such as removes("mvv").
  std::string name;
  const char* meaning;
  /// The type of the invariant's value. computed_by() fills in this field.
  Type type{};
  /// Computes the invariant. The function must accept the empty tournament too, and throws NoValue
  /// where the invariant is undefined. computed_by() fills in this field.
  std::function<Value(const SmallTournament&, Workspace&)> compute{};
  /// Roughly how many nanoseconds the invariant takes on ten vertices. Cheap conditions are tested
  /// before costly conditions.
  std::size_t cost;
  std::size_t max_order = SmallTournament::max_order;
  /// Above this number of vertices the invariant may take long, so `tfvs describe` leaves it out
  /// unless `--all` is given.
  std::size_t quick_order = SmallTournament::max_order;
  /// Whether deleting vertices never makes the invariant larger, if it is a number, or never turns
  /// it from true to false, if it is a Boolean.
  bool hereditary = false;
  Measures measures = Measures::other;
  /// Whether the invariant is undefined on some non-empty tournament.
  bool partial = false;
  /// Whether the invariant is undefined on the tournament without vertices.
  bool needs_vertex = false;
  /// The label that `tfvs describe` prints before the vertices that justify the value, such as
  /// "remove" for fvs. Null if the invariant gives no such witness.
  const char* witness = nullptr;
  WitnessKind witness_kind = WitnessKind::sets;
  /// Decides whether the invariant is at most `k`, more quickly than computing its value. May be
  /// null.
  bool (*at_most)(const SmallTournament&, std::size_t k, Workspace&) = nullptr;
  /// Prunes the generation of the tournaments on `final_order` vertices for which a Boolean
  /// invariant is true. The function must return true for every subtournament of such a tournament.
  /// May be null.
  bool (*may_grow)(const SmallTournament&, std::size_t final_order) = nullptr;
  /// Encodes for SAT the invariant's value on the subtournament that the given set induces in the
  /// formula's tournament. Where the invariant is undefined, the result is arbitrary. Null if the
  /// invariant has no encoding.
  SymbolicValue (*encode)(TournamentFormula&, const SymbolicSet&) = nullptr;
  /// A function that counts the *obstacles* that keep a numeric invariant from reaching `k`, such
  /// as the transitive sets with more than `k` vertices. Simulated annealing tries to lower the
  /// count.
  using CountObstacles = std::uint64_t (*)(const SmallTournament&, std::size_t k, Workspace&);
  /// Counts the objects, such as sets that are too large, that keep the invariant above k. The
  /// count guides simulated annealing. May be null.
  CountObstacles obstacles_from_above = nullptr;
  /// Counts the objects, such as colourings with too few colours, that keep the invariant below k.
  /// The count guides simulated annealing. May be null.
  CountObstacles obstacles_from_below = nullptr;
  /// Returns an upper bound on a numeric invariant after up to `added` vertices have joined a
  /// tournament with `order` vertices, on which the invariant is `value`. May be null.
  Number (*most_after)(const Number& value, std::size_t order, std::size_t added) = nullptr;
  /// The *batch test*, which decides many one-vertex extensions of `parent` at once. It returns the
  /// extensions in `among` on which the invariant is at most `k`. False counts as 0, and true as 1.
  /// May be null.
  Extensions (*extensions_at_most)(const SmallTournament& parent, std::size_t k,
                                   const Extensions& among, Workspace&) = nullptr;

  /// The invariant's name without its argument, such as "removes" for removes("mvv").
  std::string bare_name() const { return name.substr(0, name.find('(')); }
};

/// The functions Invariant::obstacles_from_above and obstacles_from_below, whose counts only guide
/// simulated annealing, may stop counting at this number.
inline constexpr std::uint64_t enough_obstacles = 20'000;

/// Returns `row` with the fields `compute` and `type` filled in from `Function`. `Function` takes a
/// SmallTournament and a Workspace, and returns bool, Number, or Mask for a vertex set.
template <auto Function>
Invariant computed_by(Invariant row) {
  using Result = decltype(Function({}, std::declval<Workspace&>()));
  row.type = static_cast<Type>(Value(std::in_place_type<Result>).index());
  row.compute = [](const SmallTournament& t, Workspace& work) { return Value(Function(t, work)); };
  return row;
}

std::span<const Invariant> all_invariants();

/// Returns the invariant called `name`, or null if there is none.
const Invariant* invariant_named(std::string_view name);

/// Throws NoValue if `order` is above `invariant.max_order`, the most vertices on which the
/// invariant can be computed.
void require_order_within(const Invariant& invariant, std::size_t order);

}  // namespace tfvs::statement
