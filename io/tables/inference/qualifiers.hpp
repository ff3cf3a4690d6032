#pragma once

// This code finds the columns of a table of matches that modify each row's result, by saying how
// many times the result occurred or that the match was a draw.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// A column, or a pair of columns, that may count each row's result or mark the draws, although the
/// header does not make that certain.
struct PossibleQualifier {
  /// A clause that tells the user what the column may mean, such as `"k" may count the results`.
  std::string what;
  std::optional<std::size_t> count{};
  std::vector<std::size_t> draw{};
  /// Whether the column in `count` would hold the first opponent's share of the wins, from 0 to 1,
  /// instead of a number of wins.
  bool is_share = false;

  Reading applied_to(Reading reading) const;
};

struct QualifiedReading {
  /// The interpretation of the table's columns, completed with the columns for counts and draws
  /// that the flags or the table make certain.
  Reading reading;
  std::vector<PossibleQualifier> possible_qualifiers{};
  std::vector<std::string> warnings{};
};

QualifiedReading qualified(const MatchTable& table, const Reading& reading);

/// Looks for a statement in the file that its edges are undirected, and so do not say who won.
/// Returns the line to report and a clause for the message, or nothing if there is no such
/// statement.
std::optional<std::pair<std::size_t, std::string>> sign_of_no_direction(const MatchTable& table);

}  // namespace tfvs::io
