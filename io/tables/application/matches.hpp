#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads a table that has the result of one match in each row, and returns the digraph of who beat
/// whom.
Instance read_matches(const Table& table);

}  // namespace tfvs::io
