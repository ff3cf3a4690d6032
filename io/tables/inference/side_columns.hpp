#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"

namespace tfvs::io {

/// Returns the pairs of columns of `table` that could name the two opponents in a match. If the
/// user has named two such columns, only that pair is returned. Otherwise the pairs are guessed
/// from the header and the cells.
std::vector<ColumnPair> possible_sides(const MatchTable& table);

}  // namespace tfvs::io
