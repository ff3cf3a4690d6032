#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// Returns a warning if the table names winners, as by extra time or a shoot-out, for matches that
/// count as draws when its columns are interpreted as `reading` says. Otherwise returns nothing.
std::optional<std::string> unused_tiebreaks(const MatchTable& table, const Reading& reading);

}  // namespace tfvs::io
