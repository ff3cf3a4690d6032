#pragma once

#include <string>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// A name as a cell of CSV. A spreadsheet would run a cell that begins like a formula, so such a
/// name gets a space in front, which tfvs trims when it reads the file back.
std::string name_cell(const std::string& name);

/// CSV with the header winner,loser. An item without arcs has a row with NA as its loser.
std::string to_edge_list(const Instance& instance);

/// CSV with the names along both edges, and 1 where the row beat the column.
std::string to_matrix(const Instance& instance);

}  // namespace tfvs::io
