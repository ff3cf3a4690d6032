#pragma once

#include "tfvs/io/tables/inference/match_table.hpp"
#include "tfvs/io/tables/inference/support.hpp"

namespace tfvs::io {

/// The ways in which one column could hold the result: as a score, a name, or words of some set.
/// `role` stands in for that of its header, since flags can override that.
std::vector<Candidate> verdicts_in(const MatchTable& table, const ColumnPair& sides,
                                   std::size_t column, Role role);

}  // namespace tfvs::io
