#pragma once

// The few functions of invariants that the built-in claims call directly. All other code finds an
// invariant through all_invariants() in table.hpp, so a new invariant needs nothing here.

#include "tfvs/statement/invariants/workspace.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement::invariants {

/// Whether the vertices of `t` can be split into at most `colours` transitive sets. The definition
/// is in dichromatic.cpp.
bool has_colouring(const SmallTournament& t, std::size_t colours, Workspace& work);

/// The worst ratio, over all vertex weights, of the lightest feedback vertex set of `t` to the
/// optimum of the linear program in which each directed triangle is covered once. The definition is
/// in gaps.cpp.
Number triangle_gap(const SmallTournament& t, Workspace& work);
/// The worst ratio, over all vertex weights, of the lightest feedback vertex set of `t` to the
/// optimum of a linear program. That program covers each directed triangle once, and each set of 7
/// vertices without a transitive subset of 5 three times. The definition is in gaps.cpp.
Number t7_gap(const SmallTournament& t, Workspace& work);

}  // namespace tfvs::statement::invariants
