#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"

namespace tfvs::io {

/// Returns the pairs of columns that could name the two opponents of each match. The user's flags
/// decide if they name the columns. Otherwise the header and the cells are examined.
std::vector<ColumnPair> possible_sides(const MatchTable& table);

}  // namespace tfvs::io
