#pragma once

// How one row of a match list says who won.

#include <array>
#include <optional>
#include <vector>

#include "tfvs/io/read_options.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

bool is_verdict_word(std::string_view cell);

/// One way to read the rows. Each reading can be stated with flags.
struct Reading {
  enum class Kind { winner_first, two_scores, one_score, verdict };

  std::array<std::size_t, 2> sides{};
  Kind kind = Kind::winner_first;
  /// The columns with the result: none, two or one, as the kind needs.
  std::vector<std::size_t> results{};
  /// Whether a verdict that is none of the known words is the name of a side.
  bool by_name = false;
  bool names_loser = false;
  ResultWords words{};
  std::optional<std::size_t> count{};
  /// The columns about draws: none, one that marks draws, or two that are equal in a draw.
  std::vector<std::size_t> draw{};
  /// Whether the one draw column is a margin, in which 0 marks a draw.
  bool zero_is_draw = false;
  /// The columns that decide a draw, as in Columns::tiebreak.
  std::vector<std::size_t> tiebreak{};
  /// Whether the count is the first side's share, with the rest of 1 going to the second.
  bool counts_shares = false;

  MatchOutcome outcome(const TableRow& row) const;
  /// What a cell of the one draw column says: a draw, no result, or nothing.
  std::optional<MatchOutcome> marked_outcome(std::string_view cell) const;
  std::vector<std::size_t> used_columns() const;

 private:
  MatchOutcome stated_outcome(const TableRow& row) const;
  MatchOutcome after_tiebreak(const TableRow& row) const;
};

}  // namespace tfvs::io
