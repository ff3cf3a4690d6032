#pragma once

// A matrix without names, once its notation has been taken off.

#include <span>
#include <string_view>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether `word` is a number, + or - alone, or a mark such as x that stands for no number.
bool is_matrix_entry(std::string_view word);

/// Reads `order` × `order` entries, row by row. `line` is where the matrix begins.
Instance read_square(const Source& source, std::size_t line, std::size_t order,
                     std::span<const std::string_view> entries);

}  // namespace tfvs::io
