#pragma once

// Clauses which say that some vertices of an unknown tournament form a member of a family of
// tournaments, or contain no member.

#include "tfvs/statement/circuit/copies.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::verify {

using statement::for_each_subset;
using statement::TournamentFormula;

/// Adds clauses to `formula` which say that each subset of `within` with `rule.order` vertices
/// contains a transitive subtournament with `rule.transitive` vertices.
void require_free_of(TournamentFormula& formula, const enumerate::Family::Rule& rule, Mask within);

/// Adds clauses which say that the subtournament on `set` is a member of `family`. If the family is
/// given as a list, being isomorphic to a listed tournament is not enough: the i-th vertex of `set`
/// must play the part of that tournament's vertex i.
void require_member(TournamentFormula& formula, const enumerate::Family& family, Mask set);

/// Adds a clause which says that at least one of `literals` is false.
void forbid(TournamentFormula& formula, std::vector<int> literals);

}  // namespace tfvs::verify
