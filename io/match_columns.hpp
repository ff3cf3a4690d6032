#pragma once

#include <span>

#include "tfvs/io/match_result.hpp"

namespace tfvs {

/// Every reading that the flags, the header (empty if there is none) and the first `rows` leave
/// possible. Columns that are named for their part shut out those that only look the part.
std::vector<Reading> possible_readings(const Source& source, const TableRow& header,
                                       std::span<const TableRow> rows);

}  // namespace tfvs
