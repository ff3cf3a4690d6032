#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Where a matrix has its names and its entries.
struct MatrixLayout {
  /// With a cell for each column of the rows. Without cells if there is none.
  TableRow header{};
  /// The column with the names of the rows. Those before it are not used.
  std::optional<std::size_t> labels{};
  /// The number of columns after that.
  std::size_t width = 0;
  /// The first of the columns headed 1 to n, where other columns stand beside those.
  std::optional<std::size_t> numbered_from{};
  /// An entry is the result of one match, such as 2-1 or W, and not a number of wins.
  bool has_single_results = false;

  bool has_header() const { return !header.cells.empty(); }
  std::size_t first_column() const { return labels ? *labels + 1 : 0; }
};

/// The sample is not empty.
MatrixLayout layout_of(const Table& table);

/// Such as x, - or NA.
bool is_placeholder(std::string_view cell);

/// A number, also as ½, or + for a win and = for a draw.
std::optional<Rational> points_in_entry(std::string_view cell);

/// For the row's side, from a score or from W, D or L.
MatchOutcome outcome_of_entry(std::string_view cell);

/// Throws InputError if it could as well be a list of matches.
bool looks_like_matrix(const Table& table);

}  // namespace tfvs::io
