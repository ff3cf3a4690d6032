#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// Returns the ways in which `column` could say who won each match: by a score, by an opponent's
/// name, or by words such as H and A. `sides` gives the columns of the two opponents. `role` is
/// what the column holds according to its header, or according to the user's flags if they name the
/// column.
std::vector<Candidate> verdicts_in(const MatchTable& table, const ColumnPair& sides,
                                   std::size_t column, Role role);

}  // namespace tfvs::io
