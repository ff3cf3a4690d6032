#pragma once

// This code writes the error message for a table of matches whose meaning tfvs cannot be sure of.

#include <string>
#include <vector>

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// Builds the error message for an ambiguous table of matches. For each way to interpret the table,
/// the message lists the flags that select that way, and an example of a result that it gives.
class FlagSuggestions {
 public:
  /// Starts an empty list of suggested flags. Each suggestion shows an example result, which is
  /// taken from `example_line` of the file or from a later line.
  explicit FlagSuggestions(std::size_t example_line = 0) : example_line_(example_line) {}

  /// Suggests the flags that select `reading`, one way to interpret the table's columns. Variants
  /// are suggested too: one for each meaning that unknown result words could have, and one for each
  /// column that may hold counts or mark draws. `more` holds further flags to append to each
  /// suggestion.
  void add(const MatchTable& table, const Reading& reading, const std::string& more = "");

  /// Throws InputError for `line` of the file. The message gives `cause`, then lists the table's
  /// columns, and then the flags that were suggested.
  [[noreturn]] void refuse(const MatchTable& table, std::size_t line,
                           const std::string& cause) const;

 private:
  void add_exactly(const MatchTable& table, const Reading& reading, const std::string& more);

  std::size_t example_line_;
  std::vector<std::pair<std::string, std::string>> lines_;
};

/// Describes for the user how `reading` interprets the columns of `table`, as in
/// `"home" against "away", with the score in "result"`.
std::string description_of(const MatchTable& table, const Reading& reading);

}  // namespace tfvs::io
