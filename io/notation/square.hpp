#pragma once

// A matrix without names, once its notation has been taken off.

#include <span>
#include <string_view>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// A number, or + or - alone, or a mark such as x that stands for no number.
bool is_matrix_entry(std::string_view word);

/// `entries` has `order` rows of as many such words. `line` is where the matrix begins.
Instance read_square(const Source& source, std::size_t line, std::size_t order,
                     std::span<const std::string_view> entries);

}  // namespace tfvs::io
