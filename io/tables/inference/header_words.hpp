#pragma once

// What the words in a header say.

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"

namespace tfvs::io {

/// The header in lower case and without punctuation: "Home_Team" becomes "hometeam".
std::string header_key(std::string_view header);

/// What a header says that its column holds.
enum class Role {
  /// No header, or one that a program made up, such as V1.
  plain,
  unknown,
  /// Dates, ratings, odds, the toss, half-time results and the like.
  harmless,
  /// The result, as a score or a verdict.
  result,
  /// A verdict that points to the loser.
  loser,
  /// A word for the result or the loser beside an unknown word, such as judge3_winner.
  some_result,
  some_loser,
  count,
  /// Such as weight, which is a count only beside a winner and a loser.
  amount,
  draw,
};

Role role_of(std::string_view header);

/// Whether the header is such as winner, but not result, so that the column could be the first
/// side.
bool names_the_winner(std::string_view header);
bool names_an_opponent(std::string_view header);
bool names_a_margin(std::string_view header);
/// Whether the header marks a column of a crosstable that is a total, and no opponent.
bool names_a_total(std::string_view header);

/// For a header such as a_won or home_win, the rest of its key. Nothing if it has no such word.
std::optional<std::string> who_won_in(std::string_view header);

/// Two columns whose headers differ by a pair of words, such as home and away, or 1 and 2.
struct ColumnPair {
  std::size_t first = 0;
  std::size_t second = 0;
  PairKind kind = PairKind::sides;
  /// The two words, and what the headers share. All empty for columns that are paired by content.
  std::string first_word{};
  std::string second_word{};
  std::string stem{};

  bool holds_scores() const;
  /// Whether the columns hold scores that are equal only in a draw, which sets and games are not.
  bool holds_points() const;
  /// Whether the columns say who won, as a_won and b_won do.
  bool holds_victories() const;
  bool is_of_sides() const;
  bool is_harmless() const;
};

std::vector<ColumnPair> paired_columns(const TableRow& header);

/// The pairs of columns whose headers differ as those of `first` and `second` do.
std::vector<ColumnPair> paired_like(const TableRow& header, std::size_t first, std::size_t second);

/// Whether the header is a word for points, such as Score or PTS, which a table has once per side.
bool names_points(std::string_view header);

}  // namespace tfvs::io
