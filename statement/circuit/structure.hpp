#pragma once

// Encodes the claim "there is a structure of this kind within this vertex set" as a literal. Most
// invariants rest on such claims, about a colouring, a transitive set or a dominating set, say.
//
// Where the literal has to be true, the SAT solver guesses the structure. Where it has to be false,
// every candidate has to be ruled out. If the clauses for all candidates fit into the formula, they
// are added at once. Otherwise the formula is *refined*: whenever a model has such a structure
// after all, a clause rules out that one candidate.

#include <optional>

#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

struct Structure {
  /// The vertex sets that make up one possible structure, such as the colour classes of a
  /// colouring.
  using Sets = std::vector<Mask>;
  /// A callback that rules out one possible structure, such as one colouring. Its argument is a
  /// list of literals which, if all are true, make that structure valid.
  using RuleOut = std::function<void(std::vector<int>)>;

  /// Says in words what is claimed to exist, such as "a colouring with 3 colours". The text is also
  /// a cache key: claims with the same text about the same vertex set share one SAT literal.
  std::string name;
  SymbolicSet within;
  /// Adds clauses by which the literal `claim` implies that the structure (a colouring, say)
  /// exists. They use new variables, with which the SAT solver guesses the structure.
  std::function<void(int claim)> guess;
  /// Encodes that no structure of some kind (no 3-colouring, say) exists, by calling its argument
  /// to rule out each candidate in turn. The formula's size() grows by about `expansion_size`. May
  /// be empty.
  std::function<void(const RuleOut&)> expand{};
  double expansion_size = 0;
  /// Searches the subtournament of `t` on `set` for a structure (a colouring, say), and returns its
  /// vertex sets if there is one.
  std::function<std::optional<Sets>(const SmallTournament& t, Mask set)> find;
  /// Takes the vertex sets of a structure that was found in `t`, such as the classes of a
  /// colouring. Returns SAT literals that, if all are true, make those sets such a structure in the
  /// formula's tournament too.
  std::function<std::vector<int>(const Sets&, const SmallTournament& t)> conditions;
};

/// Returns a literal that says that the formula's tournament has the object that `structure`
/// describes, such as a colouring.
int exists(TournamentFormula& formula, Structure structure);

/// Makes new variables with which the SAT solver may choose any subset of `within`, and returns
/// that subset.
SymbolicSet guessed_subset(TournamentFormula& formula, const SymbolicSet& within);

/// Returns, for each vertex of `part`, the literal that says that the vertex is in `set`.
std::vector<int> memberships(Mask part, const SymbolicSet& set);

/// Adds clauses by which the literal `claim` implies that `set` contains no directed cycle.
void require_transitive_if(TournamentFormula& formula, int claim, const SymbolicSet& set);

}  // namespace tfvs::statement
