#pragma once

// What the columns beside a result say about it: how often it came up, and whether it was a draw.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

/// A column that may qualify a reading, though its header does not say so.
struct PossibleQualifier {
  /// The doubt in words, such as `"k" may count the results`.
  std::string what;
  std::optional<std::size_t> count{};
  std::vector<std::size_t> draw{};
  /// Whether the column would be a share of the wins.
  bool is_share = false;

  Reading applied_to(Reading reading) const;
};

struct QualifiedReading {
  /// The reading, with the count and the draws that the flags or the header name.
  Reading reading;
  std::vector<PossibleQualifier> possible_qualifiers{};
  std::vector<std::string> warnings{};
};

QualifiedReading qualified(const MatchTable& table, const Reading& reading);

/// The line that calls the pairs undirected, and a clause that says so.
std::optional<std::pair<std::size_t, std::string>> sign_of_no_direction(const MatchTable& table);

}  // namespace tfvs::io
