#pragma once

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::enumerate {

/// Whether `t` is a *hero*, which means that the tournaments without a copy of `t` have bounded
/// dichromatic number. By Berger et al., a tournament is a hero exactly if each strong component
/// is. A strong tournament with more than one vertex is a hero exactly if it consists of three
/// parts that beat each other in a cycle: a hero, a transitive tournament and a single vertex, in
/// either direction.
bool is_hero(const SmallTournament& t);

}  // namespace tfvs::enumerate
