#pragma once

// What the formulas about layers require of families.

#include "tfvs/statement/circuit/copies.hpp"

namespace tfvs::verify {

using statement::for_each_subset;
using statement::TournamentFormula;

/// Requires that no subset of `within` is a member of N:K: each N vertices hold a transitive K.
void require_free_of(TournamentFormula& formula, const enumerate::Family::Rule& rule, Mask within);

/// Requires the subtournament on `set` to be a member. A listed member is matched in its listed
/// labelling.
void require_member(TournamentFormula& formula, const enumerate::Family& family, Mask set);

/// Requires that not all of the literals are true.
void forbid(TournamentFormula& formula, std::vector<int> literals);

}  // namespace tfvs::verify
