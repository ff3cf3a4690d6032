#pragma once

#include "tfvs/core/vertex_set.hpp"
#include "tfvs/io/tables/inference/matrix_layout.hpp"

namespace tfvs::io {

/// Says which vertex each row and each column of a matrix of results stands for.
struct MatrixNames {
  /// The name of each vertex. The list is empty if the matrix names neither its rows nor its
  /// columns.
  std::vector<std::string> names;
  std::size_t order = 0;
  /// For each vertex, the index of the table's column that stands for the vertex, if there is one.
  std::vector<std::optional<std::size_t>> column_of;
  /// For each row below the header, the vertex that the row stands for. A row of totals has no
  /// vertex.
  std::vector<std::optional<Vertex>> item_in_row;
  /// Whether the matrix's top left cell says that the rows are the losers and the columns the
  /// winners, as `loser\winner` does.
  bool is_transposed = false;
};

/// Finds the vertex for each row and column of a matrix of results. Rows and columns of totals are
/// left out. Rows are matched to columns by name if possible, and otherwise by position. The user
/// is told of any assumption.
MatrixNames names_of(const Table& table, const MatrixLayout& layout);

}  // namespace tfvs::io
