#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// A warning, if the table says who won matches that the reading takes for draws.
std::optional<std::string> unused_tiebreaks(const MatchTable& table, const Reading& reading);

}  // namespace tfvs::io
