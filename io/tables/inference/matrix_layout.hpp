#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Says where the vertex names and the entries stand in a table that holds a matrix of results.
struct MatrixLayout {
  /// The row above the matrix, with a cell for each column of the table. The row has no cells if
  /// the matrix has no header.
  TableRow header{};
  /// The column that holds the name of each row's vertex, if there is such a column. Any columns to
  /// its left are not used.
  std::optional<std::size_t> labels{};
  /// In a table that holds a matrix of results, the number of columns, not counting the column of
  /// row names or any to its left.
  std::size_t width = 0;
  /// If the opponents' columns are headed 1 to n and stand among other columns, as in a chess
  /// crosstable, this is the index of the column headed 1.
  std::optional<std::size_t> numbered_from{};
  /// Whether each entry is the result of one match, such as 2-1 or W, instead of a number of wins.
  bool has_single_results = false;

  bool has_header() const { return !header.cells.empty(); }
  std::size_t first_column() const { return labels ? *labels + 1 : 0; }
};

/// Finds where the vertex names and the entries stand in `table`, taken as a matrix of results. The
/// table must have at least one row.
MatrixLayout layout_of(const Table& table);

/// Returns whether a cell of a matrix is empty, or holds a mark for "no entry" such as x, - or NA.
bool is_placeholder(std::string_view cell);

/// Parses a cell of a matrix as a number. The cell may also be ½, + for a win (1), or = for a draw
/// (1/2). Returns nothing if the cell is not a number.
std::optional<Rational> points_in_entry(std::string_view cell);

/// Returns the outcome of the match in a cell of a matrix, which holds a score such as 2-1, or W, D
/// or L. The row's vertex counts as the first opponent.
MatchOutcome outcome_of_entry(std::string_view cell);

/// Returns whether `table` looks like a matrix of results. Throws InputError if the table could
/// equally be a list of matches.
bool looks_like_matrix(const Table& table);

/// Returns whether `table` is a matrix whose rows and columns surely stand for the same vertices.
/// That is so if the same names label the rows and the columns, or if the matrix is square with an
/// empty diagonal. Throws InputError if the table could be either a matrix or a list of matches.
bool is_crosstable(const Table& table);

}  // namespace tfvs::io
