#pragma once

// "There is a structure of this kind within this set", as a literal. Such claims hide in most
// invariants: a colouring, a transitive set, a dominating set.
//
// Where the literal is needed true, the solver guesses the structure. Where it is needed false,
// every candidate has to be ruled out. If that fits into the formula, it is done at once.
// Otherwise the formula is *refined*: whenever a model holds such a structure after all, that one
// candidate is ruled out.

#include <optional>

#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

struct Structure {
  /// One candidate, as some vertex sets.
  using Sets = std::vector<Mask>;
  /// Takes literals which, if all are true, show that there is a structure.
  using RuleOut = std::function<void(std::vector<int>)>;

  /// Such as "a colouring with 3 colours". Structures with equal names and sets are the same.
  std::string name;
  SymbolicSet within;
  /// Requires that `claim` implies a structure, with variables of its own.
  std::function<void(int claim)> guess;
  /// Rules out all candidates, which adds about `expansion_size` to the formula's size.
  std::function<void(const RuleOut&)> expand{};
  double expansion_size = 0;
  /// A structure within `set` in `t`, if there is one.
  std::function<std::optional<Sets>(const SmallTournament& t, Mask set)> find;
  /// The literals that make a candidate a structure. They may depend on the arcs in `t`.
  std::function<std::vector<int>(const Sets&, const SmallTournament& t)> conditions;
};

/// The literal that says that there is such a structure.
int exists(TournamentFormula& formula, Structure structure);

/// A subset of `within` that the solver may choose freely.
SymbolicSet guessed_subset(TournamentFormula& formula, const SymbolicSet& within);

/// The literals that put each vertex of `part` into `set`.
std::vector<int> memberships(Mask part, const SymbolicSet& set);

/// Requires that `claim` implies that `set` has no cycle.
void require_transitive_if(TournamentFormula& formula, int claim, const SymbolicSet& set);

}  // namespace tfvs::statement
