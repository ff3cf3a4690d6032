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
  /// Starts an empty list of command-line flags to suggest for reading an ambiguous table. Each
  /// suggestion will show how it reads one match, taken from line `example_line` or later.
  explicit FlagSuggestions(std::size_t example_line = 0) : example_line_(example_line) {}

  /// Adds to the error message the command-line flags that select `reading`, one guess at what the
  /// columns of `table` mean. Where the guess leaves a word or a column unexplained, each possible
  /// meaning gets its own suggestion. `more` holds flags to append to each suggestion.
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
