#pragma once

// Every rule by which the table reader drops a way to read a match list, and every threshold that
// such a rule has. A rule that drops the right reading causes a silent misread, so each gives its
// reason, and no other file drops one.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io::rules {

// Limits on what is tried, which keep the work linear in the size of the file.
inline constexpr std::size_t max_columns_tried_as_sides = 30;
inline constexpr std::size_t max_side_pairs = 8;
inline constexpr std::size_t max_tried_readings = 12;
/// With more columns of numbers than this, only neighbouring columns are offered as scores.
inline constexpr std::size_t max_freely_paired = 4;

/// Above this, a number in a table with no header is more likely a rating or a year than a score.
inline constexpr unsigned long max_plausible_score = 300;
/// A count that is always above this is more likely a year or a time.
inline constexpr unsigned long max_least_count = 999;
/// A table with more numbers of unknown meaning than this is one of statistics about single
/// matches.
inline constexpr std::size_t max_unknown_numbers = 3;
/// In a wider table, two unnamed statistics are equal in some row by chance, and mark no draw.
inline constexpr std::size_t max_width_to_compare_statistics = 12;
/// Two numbers decide the matches if at most one row in so many goes against them.
inline constexpr std::size_t rows_for_one_exception = 20;

using Pairs = std::vector<ColumnPair>;

/// Whether `column` could hold a side at all, and whether two columns could hold the two sides.
bool could_be_a_side(const MatchTable& table, std::size_t column);
bool could_be_sides(const MatchTable& table, const ColumnPair& pair, bool are_the_only_two);

/// Of the pairs that the header links, those that could be the sides.
Pairs sides_among_named(const MatchTable& table);
/// Of the pairs that could be sides by their cells, the most likely.
Pairs sides_among_alike(const MatchTable& table, Pairs pairs);

/// Whether a column whose header does not say so could count how often a row's result came up.
bool could_count(const MatchTable& table, std::size_t column, const Reading& reading);
/// Whether a column whose header does not say so could hold the first side's share of the wins.
bool could_hold_shares(const MatchTable& table, std::size_t column, const Reading& reading);

/// Whether `reading`, which meets an unreadable cell, is dropped in favour of `other`, which meets
/// none.
bool is_ruled_out_by_odd_cell(const Reading& reading, const Reading& other);

// Facts about a table that the rules rest on.

bool holds_names(const MatchTable& table, const ColumnPair& pair);
/// Whether some name stands in both columns.
bool share_a_name(const MatchTable& table, const ColumnPair& pair);
/// The number of sampled rows in which the two columns are equal.
std::size_t self_matches(const MatchTable& table, const ColumnPair& pair);
/// Whether the cells of `column` are mostly the name of one of the two sides.
bool repeats_a_side(const MatchTable& table, std::size_t column, const ColumnPair& sides);
/// Whether a column that is headed as the result names one of the pair in nearly every row.
bool has_verdict(const MatchTable& table, const ColumnPair& pair);

}  // namespace tfvs::io::rules
