#pragma once

// This code lists the possible ways to interpret the columns of a table of matches, each with the
// strength of the evidence for it.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// Returns the possible ways to tell who won each row, given that the columns `sides` name the two
/// opponents. Columns that hold counts or mark draws are not considered yet. A column with a header
/// such as "result" gives a candidate even if its cells cannot be understood.
std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides);

/// Returns whether `column` has no meaningful header, and holds numbers that can only say how many
/// times each row's result occurred.
bool is_bare_count(const MatchTable& table, std::size_t column);

}  // namespace tfvs::io
