#pragma once

#include "tfvs/io/tables/match_table.hpp"

namespace tfvs {

/// The pairs of columns that could hold the two sides, by the flags, the header or the content.
std::vector<ColumnPair> possible_sides(const MatchTable& table);

/// Whether the cells of `column` are mostly the name of one of the two sides.
bool repeats_a_side(const MatchTable& table, std::size_t column, const ColumnPair& sides);

}  // namespace tfvs
