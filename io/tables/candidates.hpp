#pragma once

// The readings that a table allows, each with the evidence for it.

#include <string>

#include "tfvs/io/tables/match_table.hpp"
#include "tfvs/io/tables/reading.hpp"

namespace tfvs {

enum class Support {
  /// Nothing speaks for it over its opposite, so it is only offered.
  possible,
  /// By the cells alone, as 2-1 is, or by custom where there is no header.
  evident,
  /// By the header, or by flags.
  stated
};

struct Candidate {
  Reading reading;
  Support support = Support::possible;
  /// Why a column that is named for the result does not settle it.
  std::string doubt{};
};

/// Without counts and draw columns. A column that is named for the result is among them even if
/// its cells are unreadable.
std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides);

/// Whether a column with no header holds numbers that can only be counts.
bool is_bare_count(const MatchTable& table, std::size_t column);

/// Whether the flags say which columns hold the result.
bool is_told_the_result(const Columns& wanted);

}  // namespace tfvs
