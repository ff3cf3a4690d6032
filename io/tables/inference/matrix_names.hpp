#pragma once

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/io/tables/inference/matrix_layout.hpp"

namespace tfvs::io {

/// Which item each row and each column of a matrix belongs to.
struct MatrixNames {
  /// The items' names. Empty if the matrix has none.
  std::vector<std::string> names;
  std::size_t order = 0;
  /// For each item, its column of the table, if it has one.
  std::vector<std::optional<std::size_t>> column_of;
  /// For each row, its item. Totals have none.
  std::vector<std::optional<Vertex>> item_in_row;
  /// Whether the corner cell says that the rows are the losers.
  bool is_transposed = false;
};

/// Sets totals aside, and pairs rows with columns by name or else by place. Notes any assumption.
MatrixNames names_of(const Table& table, const MatrixLayout& layout);

}  // namespace tfvs::io
