#pragma once

// A table of matches can often be interpreted in several ways. This header gathers the rules by
// which tfvs rejects an interpretation, and their thresholds. A rule that rejects the right
// interpretation makes tfvs misread the table silently. So each rule gives its reason, and no such
// rule belongs in any other file.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io::rules {

// At most this many columns of a table of matches are tried as holding an opponent's name. The
// limit keeps the work linear in the size of the file.
inline constexpr std::size_t max_columns_tried_as_sides = 30;
/// At most this many pairs of columns in a table of matches are tried as the opponents' names.
inline constexpr std::size_t max_side_pairs = 8;
/// If the columns of a table of matches can be interpreted in more ways than this, tfvs asks the
/// user instead of trying them all.
inline constexpr std::size_t max_tried_readings = 12;
/// If a table of matches has at most this many columns of numbers with no known meaning, any two of
/// them may be the opponents' scores. If it has more, only neighbouring ones are tried.
inline constexpr std::size_t max_freely_paired = 4;

/// When tfvs guesses what the columns of a table of matches without a header mean, a number above
/// this limit is more likely a rating or a year than a player's score.
inline constexpr unsigned long max_plausible_score = 300;
/// A column in a table of matches might say how often each row's result occurred. If all its
/// numbers are above this limit, it more likely holds years or times.
inline constexpr unsigned long max_least_count = 999;
/// A column of numbers with no known meaning might say how often each row's result occurred. If a
/// table of matches has more such columns than this, tfvs assumes that they are match statistics.
inline constexpr std::size_t max_unknown_numbers = 3;
/// In a table of matches, equal numbers in a pair of columns such as "home_x" and "away_x" may mean
/// a draw. A table with more columns than this limit has many statistics that are equal by chance.
/// There tfvs compares such a pair only if its headers have a word such as "score".
inline constexpr std::size_t max_width_to_compare_statistics = 12;
/// tfvs guesses whether two columns of numbers in a table of matches are the opponents' scores by
/// comparing them with the stated winners. One row in this many may contradict the guess.
inline constexpr std::size_t rows_for_one_exception = 20;

using Pairs = std::vector<ColumnPair>;

/// Returns whether `column` could hold the name of one of the two opponents in each match.
bool could_be_a_side(const MatchTable& table, std::size_t column);
/// Returns whether the two columns in `pair` could hold the names of the opponents in a table of
/// matches. `are_the_only_two` says that no other column could hold a name, which makes the test
/// more lenient.
bool could_be_sides(const MatchTable& table, const ColumnPair& pair, bool are_the_only_two);

/// Finds the pairs of columns whose headers belong together, such as "home" and "away". Returns
/// those pairs that most likely hold the names of the two opponents in each match.
Pairs sides_among_named(const MatchTable& table);
/// Narrows down which two columns of a table of matches name the opponents, mainly by their cells.
/// `pairs` holds the candidate pairs of columns, and the most likely of them are returned.
Pairs sides_among_alike(const MatchTable& table, Pairs pairs);

/// Returns whether `column` could say how many times each row's result occurred, although its
/// header does not say so. `reading` says how the other columns are interpreted.
bool could_count(const MatchTable& table, std::size_t column, const Reading& reading);
/// Returns whether `column` of a table of matches could hold the fraction of games, from 0 to 1,
/// that the row's first opponent won. `reading` says what the other columns are assumed to mean.
/// Returns false if the user has already said that the table holds such fractions.
bool could_hold_shares(const MatchTable& table, std::size_t column, const Reading& reading);

/// `reading` and `other` are two guesses at what the columns of a table of matches mean. Only
/// `other` can interpret every cell. Returns whether that rules out `reading`. It does if the two
/// guesses take the result from the same columns, or the opponents from different columns.
bool is_ruled_out_by_odd_cell(const Reading& reading, const Reading& other);

// The functions below are simple tests on the columns of a table of matches. They help to decide
// which columns name the opponents and the winner.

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
/// Returns whether a table of matches has a column, headed "winner" or "loser" say, that names one
/// of the two opponents in nearly every decided match. `pair` gives the opponents' columns.
bool has_verdict(const MatchTable& table, const ColumnPair& pair);

}  // namespace tfvs::io::rules
