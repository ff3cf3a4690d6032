#pragma once

// These functions read a square matrix without vertex names, after another reader has removed the
// brackets or other notation around the entries.

#include <span>
#include <string_view>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether `word` can be an entry of a matrix: a number, a lone + or -, or a mark such as x
/// that stands for an empty cell.
bool is_matrix_entry(std::string_view word);

/// Builds an instance from a matrix of wins, whose `order` × `order` `entries` are given row by
/// row. The vertices are named 1, 2, 3 and so on. Errors point to `line`, where the matrix begins.
Instance read_square(const Source& source, std::size_t line, std::size_t order,
                     std::span<const std::string_view> entries);

}  // namespace tfvs::io
