#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"

namespace tfvs::statement {

/// Splits a SAT search among several processes, by adding clauses that restrict `formula` to the
/// part `shard`. Each setting of the first few arcs, called a *cube*, belongs to one part. `way`
/// and `fixed` must be the arguments with which break_symmetry() was called on `formula`.
///
/// The split depends on the clauses that break_symmetry() adds. Changing those clauses can
/// therefore invalidate the saved progress of split searches.
void keep_to_cubes(DigraphFormula& formula, Break way, std::size_t fixed,
                   const enumerate::Shard& shard);

}  // namespace tfvs::statement
