#pragma once

// In a table with one match result in each row, finds the extra columns that say how many times the
// result occurred, or that the match was a draw.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// A guess about one or two columns in a table of matches: that they say how many times each row's
/// result occurred, or which matches were drawn. The table's header does not confirm the guess.
struct PossibleQualifier {
  /// A guess at the meaning of a column in a table of matches, worded for a message to the user,
  /// such as `"k" may mark draws`.
  std::string what;
  std::optional<std::size_t> count{};
  std::vector<std::size_t> draw{};
  /// In a table of matches, a row may stand for several games between two opponents. If this is
  /// true, the column `count` is guessed to hold the fraction of those games that the first
  /// opponent won, instead of a number of wins.
  bool is_share = false;

  Reading applied_to(Reading reading) const;
};

struct QualifiedReading {
  /// Says what the columns of a table of matches mean. A column that may give a number of wins or
  /// mark draws is included only if the user's flags or the table itself make its meaning certain.
  Reading reading;
  std::vector<PossibleQualifier> possible_qualifiers{};
  std::vector<std::string> warnings{};
};

QualifiedReading qualified(const MatchTable& table, const Reading& reading);

/// Checks whether the file behind `table` declares its edges to be undirected, in which case they
/// do not say who won. If so, returns a line number and an explanation for the message to the user.
std::optional<std::pair<std::size_t, std::string>> sign_of_no_direction(const MatchTable& table);

}  // namespace tfvs::io
