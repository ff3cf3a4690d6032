#pragma once

// These functions guess what a table's columns hold from the words in their headers.

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/text/splitter.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"

namespace tfvs::io {

/// Returns `header` in lower case, without spaces and punctuation. "Home_Team" becomes "hometeam".
std::string header_key(std::string_view header);

/// Says what a column of a table of matches holds, as far as the column's header shows.
enum class Role {
  /// The column's header says nothing about its content. The header is missing, or is a default
  /// name such as V1.
  plain,
  unknown,
  /// The column does not affect who won. Examples are dates, ratings, odds, the toss and half-time
  /// results.
  harmless,
  /// The column holds the result of the match, as a score or as a name or word for the winner.
  result,
  /// The column says who lost the match.
  loser,
  /// The header has a word such as "winner" or "result", but also an unknown word, as judge3_winner
  /// does. The column may therefore not give the overall result of the match.
  some_result,
  /// The header has a word such as "loser", but also an unknown word, as judge3_loser does. The
  /// column may therefore not give the overall loser of the match.
  some_loser,
  count,
  /// The column's header is "weight", "wins" or "votes". If each row of the table names a winner
  /// and then a loser, the column says how often that winner beat that loser. In other tables, the
  /// column's meaning is uncertain.
  amount,
  draw,
};

Role role_of(std::string_view header);

/// Returns whether `header` is a word such as "winner", which suggests that the column holds the
/// name of each match's winner. A more general word, such as "result", does not count.
bool names_the_winner(std::string_view header);
bool names_an_opponent(std::string_view header);
bool names_a_margin(std::string_view header);
/// Returns whether `header` is a word such as "Total", "Points" or "Rank". In a matrix of results,
/// such a column holds a summary, and does not belong to an opponent.
bool names_a_total(std::string_view header);

/// For a header that says who won, such as a_won or home_win, returns the part that names the
/// opponent, such as "a" or "home". Returns nothing if `header` has no word for winning.
std::optional<std::string> who_won_in(std::string_view header);

/// Two columns that belong together, one for each opponent in a match. Usually their headers differ
/// only by a pair of words, as home_score and away_score do, or player1 and player2.
struct ColumnPair {
  std::size_t first = 0;
  std::size_t second = 0;
  PairKind kind = PairKind::sides;
  /// The word that sets the first column's header apart from the second's: "home" for home_score
  /// and away_score. `second_word` is then "away", and `stem` is "score". All three are empty if
  /// the columns were paired by their contents instead of their headers.
  std::string first_word{};
  std::string second_word{};
  std::string stem{};

  bool holds_scores() const;
  /// Returns whether the two columns' headers name scores such as goals or points, where equal
  /// scores mean a draw. Sets and games, as in tennis, do not count, because they can be equal in a
  /// match that has a winner.
  bool holds_points() const;
  /// Returns whether the two columns' headers say that each column tells whether one opponent won,
  /// as a_won and b_won do.
  bool holds_victories() const;
  bool is_of_sides() const;
  bool is_harmless() const;
};

std::vector<ColumnPair> paired_columns(const TableRow& header);

/// Returns the pairs of columns whose headers differ in the same way as the headers of the columns
/// `first` and `second`. For example, the headers host and guest lead to host_goals and
/// guest_goals.
std::vector<ColumnPair> paired_like(const TableRow& header, std::size_t first, std::size_t second);

/// Returns whether `header` is a word for points, such as Score or PTS. A table may have such a
/// header twice, once for each opponent.
bool names_points(std::string_view header);

}  // namespace tfvs::io
