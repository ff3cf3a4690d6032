#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/table.hpp"

namespace tfvs {

/// Where a matrix has its names and its entries.
struct MatrixLayout {
  /// With a cell for each column of the rows. Without cells if there is none.
  TableRow header{};
  /// The column with the names of the rows. Those before it are not used.
  std::optional<std::size_t> labels{};
  /// The number of columns after that.
  std::size_t width = 0;

  bool has_header() const { return !header.cells.empty(); }
  std::size_t first_column() const { return labels ? *labels + 1 : 0; }
};

/// The sample is not empty.
MatrixLayout layout_of(const Table& table);

/// Such as x, - or NA.
bool is_placeholder(std::string_view cell);

/// Throws InputError if it could as well be a list of matches.
bool looks_like_matrix(const Table& table);

}  // namespace tfvs
