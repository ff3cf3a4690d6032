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

/// One way to read the rows. Flags can state each.
struct Reading {
  enum class Kind { winner_first, two_scores, one_score, verdict };

  std::array<std::size_t, 2> sides{};
  Kind kind = Kind::winner_first;
  /// None, two or one, as the kind needs.
  std::vector<std::size_t> results{};
  /// A verdict is the name of a side, unless it is one of the words.
  bool by_name = false;
  bool names_loser = false;
  ResultWords words{};
  std::optional<std::size_t> count{};
  /// None, one that marks draws, or two that are equal in a draw.
  std::vector<std::size_t> draw{};
  /// In that one column, 0 is a margin and marks a draw.
  bool zero_is_draw = false;
  /// As Columns::tiebreak.
  std::vector<std::size_t> tiebreak{};
  /// The count is the first side's share, and the rest of 1 goes to the second.
  bool counts_shares = false;

  MatchOutcome outcome(const TableRow& row) const;
  /// What the one column says: a draw, or no result, or else nothing.
  std::optional<MatchOutcome> marked_outcome(std::string_view cell) const;
  std::vector<std::size_t> used_columns() const;

 private:
  MatchOutcome stated_outcome(const TableRow& row) const;
  MatchOutcome after_tiebreak(const TableRow& row) const;
};

}  // namespace tfvs::io
