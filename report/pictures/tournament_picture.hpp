#pragma once

// Inline SVG of small tournaments.

#include <string>
#include <vector>

#include "tfvs/core/small_tournament.hpp"

namespace tfvs::report {

/// All arcs, with the vertices on a circle.
std::string circle_picture(const SmallTournament& t);

/// Like circle_picture(), with names, and with `removed` marked as a minimum FVS.
std::string named_circle_picture(const SmallTournament& t, const std::vector<std::string>& names,
                                 Mask removed);

/// One row for each layer from `root`, and a last one for what cannot reach it. Arcs that point
/// down the page are left out.
std::string layers_picture(const SmallTournament& t, Vertex root);

}  // namespace tfvs::report
