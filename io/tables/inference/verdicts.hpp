#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// Returns the ways in which `column` of a table of matches could say who won: by a score, by the
/// winner's name, or by words such as H and A (home and away). `sides` gives the columns of the two
/// opponents. `role` is the kind of data that the user's flags, or else the column's header, say
/// that `column` holds.
std::vector<Candidate> verdicts_in(const MatchTable& table, const ColumnPair& sides,
                                   std::size_t column, Role role);

}  // namespace tfvs::io
