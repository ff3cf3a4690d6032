#pragma once

// The readings that a table allows, each with the evidence for it.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// The readings with these sides, before counts and draw columns are considered. A column that is
/// named for the result gives a candidate even if its cells are unreadable.
std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides);

/// Whether a column with no header holds numbers that can only be counts.
bool is_bare_count(const MatchTable& table, std::size_t column);

}  // namespace tfvs::io
