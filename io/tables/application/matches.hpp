#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads a table with one result in each row.
Instance read_matches(const Table& table);

}  // namespace tfvs::io
