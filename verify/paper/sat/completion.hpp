#pragma once

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

/// Adds clauses that extend a core to a counterexample whose root, vertex 0, has minimum in-degree.
/// A core is the small part of a counterexample to `statement` that shows the failure, and its root
/// alone need not have minimum in-degree.
///
/// The core takes the first vertices of `formula`, grouped by distance to the root as `core` says.
/// The other vertices must leave those distances unchanged, and the statement must still fail.
void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core);

}  // namespace tfvs::verify
