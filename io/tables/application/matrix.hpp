#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads a table as a matrix of wins, in which the cell in row u and column v says how often u beat
/// v.
Instance read_matrix(const Table& table);

}  // namespace tfvs::io
