#pragma once

// The members of a family inside a formula's tournament.

#include "tfvs/enumerate/family.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

/// The literals that put `t` on the vertices of `set`, in rising order.
std::vector<int> arcs_placing(const TournamentFormula& formula, const SmallTournament& t, Mask set);

/// The literals that together say that `set`, which has N vertices, is a member of N:K.
std::vector<int> conditions_of(TournamentFormula& formula, const enumerate::Family::Rule& rule,
                               Mask set);

/// Whether `within` holds a member. The family has to outlive the formula.
int has_copy(TournamentFormula& formula, const enumerate::Family& family,
             const SymbolicSet& within);

SymbolicNumber count_copies(TournamentFormula& formula, const enumerate::Family& family,
                            const SymbolicSet& within);

}  // namespace tfvs::statement
