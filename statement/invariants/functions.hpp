#pragma once

// The few functions of invariants that the built-in claims call directly. All other code finds an
// invariant through its row in the table, so a new invariant needs nothing here.

#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// Whether `colours` transitive sets cover the vertices. It is defined in dichromatic.cpp.
bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work);

/// The invariants of these names. They are defined in gaps.cpp.
Number triangle_gap(const SmallTournament& t, Workspace& work);
Number t7_gap(const SmallTournament& t, Workspace& work);

}  // namespace tfvs::statement::invariants
