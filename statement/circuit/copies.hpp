#pragma once

// Encodes for SAT whether, and how often, the tournament that a formula describes has a
// subtournament from a given family.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

/// Returns the literals of the arcs which together say that the formula's tournament induces `t` on
/// `set`. Vertex i of `t` stands for the i-th smallest vertex of `set`.
std::vector<int> arcs_placing(const TournamentFormula& formula, const SmallTournament& t, Mask set);

/// Returns literals that are all true exactly if, in the tournament that `formula` describes, the
/// vertices `set` have no transitive subset of size `rule.transitive`. `set` must have `rule.order`
/// vertices.
std::vector<int> conditions_of(TournamentFormula& formula, const enumerate::Family::Rule& rule,
                               Mask set);

/// Returns a literal that says that some subset of `within` induces a member of `family`. `family`
/// has to outlive `formula`.
int has_copy(TournamentFormula& formula, const enumerate::Family& family,
             const SymbolicSet& within);

SymbolicNumber count_copies(TournamentFormula& formula, const enumerate::Family& family,
                            const SymbolicSet& within);

}  // namespace tfvs::statement
