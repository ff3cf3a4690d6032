#pragma once

#include <string>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Returns a vertex's name as a cell of CSV. A spreadsheet would execute a cell that begins like a
/// formula, so such a name gets a space in front. tfvs removes the space when it reads the file
/// back.
std::string name_cell(const std::string& name);

/// Returns the digraph as CSV, with the header winner,loser and one row for each arc. A vertex
/// without arcs gets a row with NA as the loser.
std::string to_edge_list(const Instance& instance);

/// Returns the adjacency matrix as CSV, with the vertices' names in the first row and the first
/// column. An entry is 1 if the row's vertex beats the column's vertex, and otherwise 0.
std::string to_matrix(const Instance& instance);

}  // namespace tfvs::io
