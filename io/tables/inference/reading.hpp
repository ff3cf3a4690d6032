#pragma once

// This header describes how to tell who won from one row of a table of matches.

#include <array>
#include <optional>
#include <vector>

#include "tfvs/io/read_options.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

bool is_verdict_word(std::string_view cell);

/// One way to interpret the columns of a table of matches. It says which columns name the two
/// opponents, and how a row shows who won. The user can select any Reading with command-line flags.
struct Reading {
  enum class Kind { winner_first, two_scores, one_score, verdict };

  std::array<std::size_t, 2> sides{};
  Kind kind = Kind::winner_first;
  /// The numbers of the table's columns that hold the result of a match. The list has two columns
  /// if each opponent has a score column, none if the winner is simply named first, and otherwise
  /// one.
  std::vector<std::size_t> results{};
  /// Whether the column that says who won a match may do so by giving an opponent's name, instead
  /// of a word such as H (home) or A (away).
  bool by_name = false;
  bool names_loser = false;
  ResultWords words{};
  std::optional<std::size_t> count{};
  /// The columns that show which matches were drawn. The list is empty, or has one column that
  /// marks the draws, or has two columns of numbers that are equal in a draw.
  std::vector<std::size_t> draw{};
  /// Whether the table of matches shows a draw by a 0 in a column for the margin of victory. If so,
  /// that column is the only entry of `draw`.
  bool zero_is_draw = false;
  /// The columns that decide a drawn match, such as the score of a shoot-out, in the order in which
  /// they are tried. Columns::tiebreak describes what they may hold.
  std::vector<std::size_t> tiebreak{};
  /// Whether the column `count` holds the fraction, from 0 to 1, of each row's games that the first
  /// opponent won, instead of a number of wins. The second opponent won the rest.
  bool counts_shares = false;

  MatchOutcome outcome(const TableRow& row) const;
  /// Interprets `cell` from the column that marks draws. Returns `draw` or `unplayed` if the cell
  /// says so. Otherwise returns nothing, and the row's other columns decide the outcome.
  std::optional<MatchOutcome> marked_outcome(std::string_view cell) const;
  std::vector<std::size_t> used_columns() const;

 private:
  MatchOutcome stated_outcome(const TableRow& row) const;
  MatchOutcome after_tiebreak(const TableRow& row) const;
};

}  // namespace tfvs::io
