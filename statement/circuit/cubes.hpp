#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"

namespace tfvs::statement {

/// Splits a SAT search among several processes, by adding clauses that restrict `formula` to the
/// part `shard`. The directions of the first few arcs (a *cube*) say in which part a labelled
/// tournament lies. `way` and `fixed` must be the arguments that break_symmetry() got for
/// `formula`. Searches that are stored on disk depend on this split, and so on the clauses that
/// break_symmetry() adds.
void keep_to_cubes(TournamentFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard);

}  // namespace tfvs::statement
