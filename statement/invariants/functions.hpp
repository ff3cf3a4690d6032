#pragma once

// Declares the few tournament invariants that `tfvs verify` calls directly, for its built-in
// claims. All other code looks invariants up through all_invariants() in table.hpp, so a new
// invariant need not be declared here.

#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// Whether the vertices of `t` can be split into at most `colours` transitive sets. It is
/// implemented in dichromatic.cpp.
bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work);

/// Returns the integrality gap on `t`, for the worst vertex weights, of this linear relaxation of
/// feedback vertex set: x sums to at least 1 on each directed triangle. It is implemented in
/// gaps.cpp.
Number triangle_gap(const SmallTournament& t, Workspace& work);
/// Returns the integrality gap on `t`, for the worst vertex weights, of this linear relaxation of
/// feedback vertex set: x sums to at least 1 on each directed triangle, and to at least 3 on any 7
/// vertices that include no transitive 5. It is implemented in gaps.cpp.
Number t7_gap(const SmallTournament& t, Workspace& work);

}  // namespace tfvs::statement::invariants
