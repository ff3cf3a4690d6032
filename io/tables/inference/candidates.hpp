#pragma once

// This code lists the possible ways to interpret the columns of a table of matches, each with the
// strength of the evidence for it.

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// Returns the possible ways to tell who won each match in `table`, given that the columns `sides`
/// name the two opponents. A column with a header such as "result" is offered even if its cells
/// cannot be understood. This function does not look for columns that mark draws, or that say how
/// often a result occurred.
std::vector<Candidate> candidates_for(const MatchTable& table, const ColumnPair& sides);

/// Guesses whether `column` of a table of matches says how many times each row's result occurred.
/// The guess is for a column with no header, or with a default header such as V1, and rests on the
/// column's numbers. Returns false for any other column.
bool is_bare_count(const MatchTable& table, std::size_t column);

}  // namespace tfvs::io
