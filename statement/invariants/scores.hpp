#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::statement::invariants {

/// Whether the tournament is regular. The empty tournament is.
bool has_equal_scores(const SmallTournament& t);

}  // namespace tfvs::statement::invariants
