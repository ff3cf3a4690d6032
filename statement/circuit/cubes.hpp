#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"

namespace tfvs::statement {

/// Restricts `formula` to the share `shard` of a SAT search that is split among several processes.
/// The shares are made of *cubes*, which are assignments to the first few arcs, and each labelled
/// tournament lies in exactly one share. `way` and `fixed` must be the arguments that
/// break_symmetry() gets. Searches that are stored on disk depend on the cubes, and so on the
/// clauses that break_symmetry() adds.
void keep_to_cubes(TournamentFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard);

}  // namespace tfvs::statement
