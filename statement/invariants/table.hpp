#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "tfvs/enumerate/forbidden_patterns.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"
#include "tfvs/statement/invariants/extensions.hpp"
#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/value.hpp"

namespace tfvs::statement {

/// Marks the invariants that the generator of tournaments can bound directly, such as the least
/// score. A condition on such an invariant lets the generator skip tournaments without building
/// them. All remaining invariants are `other`.
enum class Measures { other, order, least_score, greatest_score, equal_scores, largest_transitive };

/// Says how to read the lists of numbers that justify an invariant's value: as vertex sets, as
/// sequences of vertices such as arcs, or as one weight for each vertex.
enum class WitnessKind { sets, sequences, weights };

/// Says how to compute and encode an invariant on any digraph without loops. The fields mean what
/// those of the same name in Invariant mean for tournaments.
struct OnDigraphs {
  /// Null if the invariant takes only tournaments.
  Value (*compute)(const SmallDigraph&, Workspace&) = nullptr;
  SymbolicValue (*encode)(DigraphFormula&, const SymbolicSet&) = nullptr;
  std::size_t quick_order = SmallDigraph::max_order;
  using CountObstacles = std::uint64_t (*)(const SmallDigraph&, std::size_t k, Workspace&);
  CountObstacles obstacles_from_above = nullptr;
  CountObstacles obstacles_from_below = nullptr;
};

/// Describes one invariant that a user's statement can mention, such as fvs. all_invariants()
/// returns the table of all such structs, so the code calls each one a *row*. The fields of a row
/// that hold functions take tournaments, except for those in `on_digraphs`.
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
  /// it from true to false, if it is a Boolean. This has to hold in every class that the invariant
  /// accepts.
  bool hereditary = false;
  Measures measures = Measures::other;
  /// Whether the invariant is undefined on some non-empty tournament.
  bool partial = false;
  /// Whether the invariant is undefined on the tournament without vertices.
  bool needs_vertex = false;
  /// `tfvs describe` can print vertices that justify an invariant's value, such as a minimum
  /// feedback vertex set for fvs. This is their label, such as "remove". Null if the invariant
  /// gives none.
  const char* witness = nullptr;
  WitnessKind witness_kind = WitnessKind::sets;
  /// Decides whether the invariant is at most `k`, more quickly than computing its value. May be
  /// null.
  bool (*at_most)(const SmallTournament&, std::size_t k, Workspace&) = nullptr;
  /// Lets tournament generation skip dead ends for a Boolean invariant. A result of false
  /// guarantees that the invariant is false on every tournament with `final_order` vertices that
  /// contains the given tournament. A result of true guarantees nothing. May be null.
  bool (*may_grow)(const SmallTournament&, std::size_t final_order) = nullptr;
  /// Encodes the invariant for SAT. The given formula describes an unknown tournament, and the
  /// result stands for the invariant's value on the subtournament that the given set induces. Where
  /// the invariant is undefined, the result is arbitrary. If this is null, `on_digraphs.encode`
  /// serves tournaments too.
  SymbolicValue (*encode)(TournamentFormula&, const SymbolicSet&) = nullptr;
  /// A cost function for simulated annealing. It counts the objects that violate a wanted bound `k`
  /// on an invariant. For "no transitive set has more than `k` vertices", these are the transitive
  /// sets of `k` + 1 vertices.
  using CountObstacles = std::uint64_t (*)(const SmallTournament&, std::size_t k, Workspace&);
  /// Guides simulated annealing towards a tournament on which the invariant is at most k. Counts
  /// the objects that prevent this, such as transitive sets of k + 1 vertices. May be null.
  CountObstacles obstacles_from_above = nullptr;
  /// Guides simulated annealing towards a tournament on which the invariant is at least k. Counts
  /// the objects that prevent this, such as colourings with fewer than k colours. May be null.
  CountObstacles obstacles_from_below = nullptr;
  /// Returns an upper bound on a numeric invariant after up to `added` vertices are added to a
  /// tournament. That tournament has `order` vertices, and the invariant's value on it is `value`.
  /// May be null.
  Number (*most_after)(const Number& value, std::size_t order, std::size_t added) = nullptr;
  /// Decides "the invariant is at most `k`" for many tournaments at once, each of which is `parent`
  /// with one vertex added. Returns those in `among` for which it holds. For a Boolean invariant,
  /// false counts as 0 and true as 1. May be null.
  Extensions (*extensions_at_most)(const SmallTournament& parent, std::size_t k,
                                   const Extensions& among, Workspace&) = nullptr;
  /// Speeds up gluing under the condition "the invariant is at most `k`", which `parent` meets. `k`
  /// is at least 1. Adds to the given table the ways to join a new vertex to `parent` that break
  /// the condition. It may leave out the ways that break it without the last vertex of `parent`.
  /// May be null.
  void (*patterns_above)(const SmallTournament& parent, std::size_t k,
                         enumerate::ForbiddenPatterns&, WorkCounter&) = nullptr;

  /// How the invariant is computed in the classes other than tournaments. By default it accepts
  /// none of them.
  OnDigraphs on_digraphs{};
  /// Whether the invariant says nothing new about a tournament, so that `tfvs describe` shows it
  /// only in the other classes.
  bool is_hidden_for_tournaments = false;

  bool accepts(DigraphClass kind) const {
    return kind == DigraphClass::tournament || on_digraphs.compute != nullptr;
  }
  bool has_encoding(DigraphClass kind) const {
    return on_digraphs.encode != nullptr || (kind == DigraphClass::tournament && encode != nullptr);
  }

  /// Computes the invariant on `digraph`, with the function for tournaments if `digraph` is one.
  /// Throws std::logic_error if the invariant does not accept `digraph`.
  Value value_on(const SmallDigraph& digraph, Workspace& work) const;
  /// Encodes the invariant on the subdigraph that `set` induces. has_encoding() must be true of the
  /// class of `formula`.
  SymbolicValue encoded_in(DigraphFormula& formula, const SymbolicSet& set) const;

  /// The invariant's name without its argument, such as "removes" for removes("mvv").
  std::string bare_name() const { return name.substr(0, name.find('(')); }
};

/// Simulated annealing scores a tournament by counting the objects, such as colourings, that
/// violate a wanted bound on an invariant. The count may stop at this number.
inline constexpr std::uint64_t enough_obstacles = 20'000;

/// Helps to declare an invariant that `Function` computes. Returns a copy of `row` with the fields
/// `compute` and `type` filled in. `Function` takes a SmallTournament and a Workspace, and returns
/// bool, Number, or Mask for a vertex set.
template <auto Function>
Invariant computed_by(Invariant row) {
  using Result = decltype(Function({}, std::declval<Workspace&>()));
  row.type = static_cast<Type>(Value(std::in_place_type<Result>).index());
  row.compute = [](const SmallTournament& t, Workspace& work) { return Value(Function(t, work)); };
  return row;
}

/// Calls `Function`, and returns its result as a Value. This fits OnDigraphs::compute.
template <auto Function>
Value as_value(const SmallDigraph& digraph, Workspace& work) {
  return Function(digraph, work);
}

std::span<const Invariant> all_invariants();

/// Returns the invariant called `name`, or null if there is none.
const Invariant* invariant_named(std::string_view name);

/// Throws NoValue if `order` is above `invariant.max_order`, the most vertices on which the
/// invariant can be computed.
void require_order_within(const Invariant& invariant, std::size_t order);

}  // namespace tfvs::statement
