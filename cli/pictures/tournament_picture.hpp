#pragma once

// Inline SVG of small tournaments.

#include <string>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::cli {

/// All arcs, with the vertices on a circle.
std::string circle_picture(const SmallTournament& t);

/// One row for each layer from `root`, and a last one for what cannot reach it. Arcs that point
/// down the page are left out.
std::string layers_picture(const SmallTournament& t, Vertex root);

}  // namespace tfvs::cli
