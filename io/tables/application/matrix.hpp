#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads a table in which row u, column v holds how often u beat v.
Instance read_matrix(const Table& table);

}  // namespace tfvs::io
