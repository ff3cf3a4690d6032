#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"

namespace tfvs::io {

/// The pairs of columns that could hold the two sides, by the flags, the header or the content.
std::vector<ColumnPair> possible_sides(const MatchTable& table);

}  // namespace tfvs::io
