#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::enumerate {

/// By the characterisation of Berger et al.: a tournament is a hero iff each strong component is,
/// and a strong one with more than one vertex iff it is Δ(H, TTk, 1) or Δ(H, 1, TTk) for a hero H.
bool is_hero(const SmallTournament& t);

}  // namespace tfvs::enumerate
