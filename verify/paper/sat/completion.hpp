#pragma once

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

/// A core need not keep its root at minimum in-degree. This lets the vertices after the core be
/// anything that restores that, and that leaves the core's layers and the failure as they are.
void require_completion(TournamentFormula& formula, const LayerStatement& statement,
                        const Profile& core);

}  // namespace tfvs::verify
