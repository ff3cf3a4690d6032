#pragma once

// The first rows of a delimited text, cut in the way that fits them best.

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

struct Sample {
  char delimiter = ' ';
  /// Names begin with # or % here, so those do not begin comments.
  bool marks_are_data = false;
  RowStore store{};
  std::vector<TableRow> rows{};
  bool is_all = true;
  std::size_t usual_cells = 0;
  /// The share of the rows that split at all, plus the share that split alike.
  double fit = 0;
};

Sample sample_of(std::string_view text, const Dialect& dialect);

inline bool has_comment_mark(std::string_view text) {
  return text.starts_with('#') || text.starts_with('%');
}

/// A mark that runs into a row of cells makes a comment only if the dialect says so.
bool is_comment(std::string_view line, char delimiter, bool marks_are_data, const Dialect& dialect);

}  // namespace tfvs::io
