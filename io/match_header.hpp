#pragma once

// What the words in the header of a match list say.

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/table.hpp"

namespace tfvs {

/// Lower case, with letters and digits only: "Home_Team" is "hometeam".
std::string header_key(std::string_view cell);

/// Two columns whose headers differ by a pair of words, such as home and away, or 1 and 2.
struct ColumnPair {
  std::size_t first = 0;
  std::size_t second = 0;
  /// The pair of words says who won, as winner and loser do.
  bool decisive = false;
  /// What the two headers share.
  std::string stem{};
};

std::vector<ColumnPair> paired_columns(const TableRow& header);

bool is_score_stem(const std::string& stem);
bool is_side_stem(const std::string& stem);
bool names_a_result(std::string_view cell);
/// Dates, times and rounds can look like scores, and half-time results are not the result.
bool names_no_result(std::string_view cell);
bool names_a_count(std::string_view cell);

/// The index of the header in the table's sample.
std::optional<std::size_t> find_header(const Table& table);

bool names_winner_and_loser(const Table& table);

}  // namespace tfvs
