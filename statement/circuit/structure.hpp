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
  /// The vertex sets that make up one object sought in a digraph, such as the colour classes of a
  /// colouring.
  using Sets = std::vector<Mask>;
  /// When a SAT formula has to say that a digraph has no colouring, say, this callback adds a
  /// clause against one candidate colouring. Its argument is a list of literals which, if all are
  /// true, make that candidate valid.
  using RuleOut = std::function<void(std::vector<int>)>;

  /// Says in words what is claimed to exist, such as "a colouring with 3 colours". The text is also
  /// a cache key: claims with the same text about the same vertex set share one SAT literal.
  std::string name;
  SymbolicSet within;
  /// Adds clauses by which the literal `claim` implies that the structure (a colouring, say)
  /// exists. They use new variables, with which the SAT solver guesses the structure.
  std::function<void(int claim)> guess;
  /// An optional function for encoding in SAT that a digraph has no object of some kind, such as a
  /// 3-colouring. It calls its argument once for each candidate, to add a clause against it.
  std::function<void(const RuleOut&)> expand{};
  /// An estimate of how much a call of `expand` adds to the SAT formula's size().
  double expansion_size = 0;
  /// Searches the subdigraph of `digraph` on `set` for the object that this Structure describes,
  /// such as a 3-colouring. Returns the object's vertex sets (the colour classes), or nothing.
  std::function<std::optional<Sets>(const SmallDigraph& digraph, Mask set)> find;
  /// Takes an object that `find` found in `digraph`, such as a colouring given by its colour
  /// classes. Returns SAT literals which, if all are true, make that same object valid in the
  /// unknown digraph that the SAT formula describes.
  std::function<std::vector<int>(const Sets&, const SmallDigraph& digraph)> conditions;
};

/// Returns a SAT literal which says that the unknown digraph of `formula` has an object of the kind
/// that `structure` describes, such as a 3-colouring.
int exists(DigraphFormula& formula, Structure structure);

/// Makes new variables with which the SAT solver may choose any subset of `within`, and returns
/// that subset.
SymbolicSet guessed_subset(DigraphFormula& formula, const SymbolicSet& within);

/// Makes variables with which the SAT solver chooses `colours` subsets of `set`, and adds clauses
/// by which `claim` implies that they cover `set`. `require_acyclic` is called with each subset.
void guess_colouring(DigraphFormula& formula, const SymbolicSet& set, std::size_t colours,
                     int claim, const std::function<void(const SymbolicSet&)>& require_acyclic);

/// Returns, for each vertex of `part`, the literal that says that the vertex is in `set`.
std::vector<int> memberships(Mask part, const SymbolicSet& set);

/// `acyclic` must induce no cycle in `digraph`. Returns literals that are true of `digraph`, and
/// which together imply that `acyclic` induces no cycle: they deny each arc that goes against one
/// topological order.
std::vector<int> without_backward_arcs(const DigraphFormula& formula, const SmallDigraph& digraph,
                                       Mask acyclic);

/// Adds clauses by which the literal `claim` implies that `set` contains no directed cycle.
void require_transitive_if(TournamentFormula& formula, int claim, const SymbolicSet& set);

}  // namespace tfvs::statement
