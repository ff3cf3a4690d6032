#pragma once

// This code lists the possible ways to interpret the columns of a table of matches, each with the
// strength of the evidence for it.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// Returns the possible ways to read the winner of each match from `table`, given that the columns
/// `sides` name the two opponents. A column with a header such as "result" is offered even if its
/// cells cannot be understood. Columns that hold counts or mark draws are left to a later step.
std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides);

/// Returns whether `column` seems to say how many times the result in each row occurred, judging by
/// its numbers alone. This is false if the column has a meaningful header.
bool is_bare_count(const MatchTable& table, std::size_t column);

}  // namespace tfvs::io
