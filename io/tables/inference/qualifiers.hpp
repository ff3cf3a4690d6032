#pragma once

// In a table with one match result in each row, finds the extra columns that say how many times the
// result occurred, or that the match was a draw.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// A guess about one or two columns in a table of matches: that they say how many times each row's
/// result occurred, or which matches were drawn. The table's header does not confirm the guess.
struct PossibleQualifier {
  /// A clause that tells the user what the column may mean, such as `"k" may count the results`.
  std::string what;
  std::optional<std::size_t> count{};
  std::vector<std::size_t> draw{};
  /// Whether the column `count` is guessed to hold the fraction, from 0 to 1, of the games in each
  /// row that the first opponent won, instead of a number of wins.
  bool is_share = false;

  Reading applied_to(Reading reading) const;
};

struct QualifiedReading {
  /// How to read each row of a table of matches. Columns that count results or mark draws are
  /// included only where the user's flags or the table itself leave no doubt about them.
  Reading reading;
  std::vector<PossibleQualifier> possible_qualifiers{};
  std::vector<std::string> warnings{};
};

QualifiedReading qualified(const MatchTable& table, const Reading& reading);

/// Checks whether the file behind `table` declares its edges to be undirected, in which case they
/// do not say who won. If so, returns a line number and an explanation for the message to the user.
std::optional<std::pair<std::size_t, std::string>> sign_of_no_direction(const MatchTable& table);

}  // namespace tfvs::io
