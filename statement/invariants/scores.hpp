#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Whether all vertices of `t` have the same score (out-degree). That is true of the empty
/// tournament.
bool has_equal_scores(const SmallTournament& t);

}  // namespace tfvs::statement::invariants
