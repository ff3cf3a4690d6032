#pragma once

// A table of matches can often be interpreted in several ways. This header gathers the rules by
// which tfvs rejects an interpretation, and their thresholds. A rule that rejects the right
// interpretation makes tfvs misread the table silently. So each rule gives its reason, and no such
// rule belongs in any other file.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io::rules {

// These three constants limit how many columns, pairs of opponent columns and interpretations of a
// table are tried. They keep the work linear in the size of the file.
inline constexpr std::size_t max_columns_tried_as_sides = 30;
inline constexpr std::size_t max_side_pairs = 8;
inline constexpr std::size_t max_tried_readings = 12;
/// If a table has at most this many unexplained columns of numbers, any two of them are suggested
/// as the opponents' scores. If it has more, only neighbouring columns are suggested.
inline constexpr std::size_t max_freely_paired = 4;

/// In a table without a header, a number above this limit is more likely a rating or a year than a
/// score.
inline constexpr unsigned long max_plausible_score = 300;
/// If every number in a column is above this limit, the column more likely holds years or times
/// than counts of how often each result occurred.
inline constexpr unsigned long max_least_count = 999;
/// A table with more unexplained columns of numbers than this is taken to hold statistics on single
/// matches. None of those columns is then suspected of counting the results.
inline constexpr std::size_t max_unknown_numbers = 3;
/// In a table with more columns than this, equal numbers in two paired columns suggest a draw only
/// if the headers speak of points. Among many statistics, some two are equal in a row by chance.
inline constexpr std::size_t max_width_to_compare_statistics = 12;
/// Two columns of numbers are taken to decide the matches if at most one row in this many has a
/// winner that contradicts the numbers. Equal numbers may then mean a draw.
inline constexpr std::size_t rows_for_one_exception = 20;

using Pairs = std::vector<ColumnPair>;

/// Returns whether `column` could hold the name of one of the two opponents in each match.
bool could_be_a_side(const MatchTable& table, std::size_t column);
/// Returns whether the cells in the columns `pair` could name the two opponents of each match.
/// `are_the_only_two` says that no other column could name an opponent, which makes the test laxer.
bool could_be_sides(const MatchTable& table, const ColumnPair& pair, bool are_the_only_two);

/// Returns the pairs of columns that most likely name the two opponents, among the pairs that the
/// header links by words such as home and away.
Pairs sides_among_named(const MatchTable& table);
/// Returns the entries of `pairs` that most likely name the two opponents of each match. `pairs`
/// holds the pairs of columns whose cells could be the opponents' names.
Pairs sides_among_alike(const MatchTable& table, Pairs pairs);

/// Returns whether `column` could say how many times each row's result occurred, although its
/// header does not say so. `reading` says how the other columns are interpreted.
bool could_count(const MatchTable& table, std::size_t column, const Reading& reading);
/// Returns whether `column` could hold the first opponent's share of the wins, from 0 to 1,
/// although the user has not said so. `reading` says how the other columns are interpreted.
bool could_hold_shares(const MatchTable& table, std::size_t column, const Reading& reading);

/// Compares two interpretations of a table, where `reading` fails to understand some cell and
/// `other` understands every cell. Returns whether that failure is reason enough to reject
/// `reading`.
bool is_ruled_out_by_odd_cell(const Reading& reading, const Reading& other);

// The functions below find the facts about a table on which the rules above are based.

bool holds_names(const MatchTable& table, const ColumnPair& pair);
/// Returns whether some name occurs in both columns of `pair`, within the table's first rows.
bool share_a_name(const MatchTable& table, const ColumnPair& pair);
/// Counts how many of the table's first rows have the same text in both columns of `pair`. If the
/// columns named the opponents, each such row would be a match of a vertex against itself.
std::size_t self_matches(const MatchTable& table, const ColumnPair& pair);
/// Returns whether `column` mostly repeats the name of one of the row's two opponents, as a column
/// of winners does. `sides` gives the opponents' columns. Words for a draw or an unplayed match
/// also fit.
bool repeats_a_side(const MatchTable& table, std::size_t column, const ColumnPair& sides);
/// Returns whether some column with a header such as "winner" or "loser" repeats, in nearly every
/// decided match, the name from one of the two columns in `pair`.
bool has_verdict(const MatchTable& table, const ColumnPair& pair);

}  // namespace tfvs::io::rules
