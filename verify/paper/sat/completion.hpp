#pragma once

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

/// Adds clauses to `formula` that ask for a counterexample to `statement` in which vertex 0, the
/// root, has minimum in-degree.
///
/// The first vertices of `formula` are a *core*: a small subtournament that already violates
/// `statement`, but whose root may have too high an in-degree. `core` says how many of them lie at
/// each distance to the root. The clauses make the other vertices preserve both those distances and
/// the violation.
void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core);

}  // namespace tfvs::verify
