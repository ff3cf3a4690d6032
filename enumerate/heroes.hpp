#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::enumerate {

/// Whether `t` is a hero: the tournaments that avoid it have bounded dichromatic number. By Berger
/// et al., a tournament is a hero iff each strong component is, and a strong one with more than one
/// vertex iff it is Δ(H, TTk, 1) or Δ(H, 1, TTk) for a hero H.
bool is_hero(const SmallTournament& t);

}  // namespace tfvs::enumerate
