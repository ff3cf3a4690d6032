#pragma once

// The first rows of a delimited text, cut in the way that fits them best.

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

struct Sample {
  char delimiter = ' ';
  /// Whether names in this file begin with # or %, so that those marks begin no comments.
  bool marks_are_data = false;
  RowStore store{};
  std::vector<TableRow> rows{};
  bool is_all = true;
  std::size_t usual_cells = 0;
  /// How well the delimiter fits: the share of rows that split at all, plus the share that split
  /// alike.
  double fit = 0;
};

Sample sample_of(std::string_view text, const Dialect& dialect);

inline bool has_comment_mark(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%');
}

/// Whether the line is a comment. One like `#ash,birch` is only if the dialect says so.
bool is_comment(std::string_view line, char delimiter, bool marks_are_data, const Dialect& dialect);

}  // namespace tfvs::io
