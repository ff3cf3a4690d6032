#pragma once

// What is said when a table cannot be read for certain.

#include <string>
#include <vector>

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// The lines of a refusal: for each way to read the table, the flags that state it in full, and a
/// result that it gives.
class FlagSuggestions {
 public:
  /// The examples are taken from this line on, if they can be.
  explicit FlagSuggestions(std::size_t example_line = 0) : example_line_(example_line) {}

  /// Adds the reading with each meaning that its unknown words could have, and with and without
  /// each column that may qualify it. `more` is further flags.
  void add(const MatchTable& table, const Reading& reading, const std::string& more = "");

  /// Throws InputError with the cause, the table's columns and the suggestions.
  [[noreturn]] void refuse(const MatchTable& table, std::size_t line,
                           const std::string& cause) const;

 private:
  void add_exactly(const MatchTable& table, const Reading& reading, const std::string& more);

  std::size_t example_line_;
  std::vector<std::pair<std::string, std::string>> lines_;
};

/// The reading in words, with the columns that it does not use.
std::string description_of(const MatchTable& table, const Reading& reading);

}  // namespace tfvs::io
