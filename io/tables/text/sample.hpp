#pragma once

// This code guesses the delimiter of a table such as a CSV file, by splitting the first rows with
// each possible delimiter and keeping the delimiter that fits best.

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

struct Sample {
  char delimiter = ' ';
  /// Whether some names in this file begin with # or %. If so, a line that begins with one of these
  /// characters need not be a comment.
  bool marks_are_data = false;
  RowStore store{};
  std::vector<TableRow> rows{};
  bool is_all = true;
  std::size_t usual_cells = 0;
  /// Measures how well the delimiter fits the rows, from 0 to 2. It is the fraction of rows that
  /// split into several cells, plus the fraction that split into the most common number of cells.
  double fit = 0;
};

Sample sample_of(std::string_view text, const Dialect& dialect);

inline bool has_comment_mark(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%');
}

/// Returns whether `line` of a table is a comment. Comments begin with # or %, but so may names.
/// `dialect.has_comments` decides if it is set. Otherwise a line that looks like a row of data,
/// such as `#ash,birch`, is not a comment. `marks_are_data` says that some names in this file are
/// known to begin with # or %.
bool is_comment(std::string_view line, char delimiter, bool marks_are_data, const Dialect& dialect);

}  // namespace tfvs::io
