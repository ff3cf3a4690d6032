#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"

namespace tfvs::statement {

/// Keeps a formula with this symmetry break to one shard's *cubes*, which are settings of the first
/// arcs. Each tournament is in the cubes of exactly one shard. Stored searches depend on these
/// cubes, and so on the clauses of the symmetry breaks.
void keep_to_cubes(TournamentFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard);

}  // namespace tfvs::statement
