#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// The ways in which one column could hold the result: as a score, a name, or words of some set.
/// `role` is that of the column's header, unless flags override it.
std::vector<Candidate> verdicts_in(const MatchTable& table, const ColumnPair& sides,
                                   std::size_t column, Role role);

}  // namespace tfvs::io
