#pragma once

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

/// Adds clauses to `formula` that extend a small counterexample to `statement` into a larger one in
/// which vertex 0 has minimum in-degree. `statement` is a claim about the vertices at some distance
/// to vertex 0.
///
/// The small counterexample lies on the first vertices of `formula`, and `core` says how many of
/// them are at each distance to vertex 0. The added vertices must keep those distances, and
/// `statement` must stay false.
void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core);

}  // namespace tfvs::verify
