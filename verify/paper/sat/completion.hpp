#pragma once

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

/// In a core, the root need not have minimum in-degree. This requires the vertices after the core
/// to give it that, and to leave the core's layers and its failure as they are.
void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core);

}  // namespace tfvs::verify
