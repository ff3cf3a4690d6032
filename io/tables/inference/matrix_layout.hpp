#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Where a matrix has its names and its entries.
struct MatrixLayout {
  /// The header row, with a cell for each column. It has no cells if the matrix has no header.
  TableRow header{};
  /// The column with the names of the rows. Earlier columns are not used.
  std::optional<std::size_t> labels{};
  /// The number of columns after the names.
  std::size_t width = 0;
  /// The first of the columns headed 1 to n, where other columns stand beside those.
  std::optional<std::size_t> numbered_from{};
  /// An entry is the result of one match, such as 2-1 or W, and not a number of wins.
  bool has_single_results = false;

  bool has_header() const { return !header.cells.empty(); }
  std::size_t first_column() const { return labels ? *labels + 1 : 0; }
};

/// The layout of a table whose sample is not empty.
MatrixLayout layout_of(const Table& table);

/// Whether the cell stands for no entry, as x, - and NA do.
bool is_placeholder(std::string_view cell);

/// The number in a cell, which may also be written ½, or + for a win and = for a draw.
std::optional<Rational> points_in_entry(std::string_view cell);

/// The outcome for the row's side, from a score or from W, D or L.
MatchOutcome outcome_of_entry(std::string_view cell);

/// Whether the table is a matrix. Throws InputError if it could as well be a list of matches.
bool looks_like_matrix(const Table& table);

/// Whether the table is a matrix whose rows and columns are surely the same items: it has their
/// names along both edges, or is a square with an empty diagonal. Throws as looks_like_matrix()
/// does.
bool is_crosstable(const Table& table);

}  // namespace tfvs::io
