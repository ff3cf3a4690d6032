#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/json_rows.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

/// Rows of cells as people save them: delimited text, or JSON records. Finds the delimiter, and
/// sets aside comments, titles and empty columns on the left. Only a sample is held; the rest is
/// streamed.
class Table {
 public:
  explicit Table(const Source& source, bool is_json = false);

  const Source& source() const { return source_; }
  /// False if only spaces, or nothing, stand between the cells.
  bool has_delimiter() const { return delimiter_ != ' ' && delimiter_ != Splitter::no_delimiter; }
  /// The first rows below the title. None is empty.
  const std::vector<TableRow>& sample() const { return sample_; }
  bool sample_is_all() const { return sample_is_all_; }
  bool is_json() const { return !json_.lines.empty(); }
  /// Whether the first row of the sample holds the keys of JSON records.
  bool has_keys() const { return !json_.header.empty(); }
  const std::vector<TableRow>& titles() const { return titles_; }
  /// The last comment above the rows, if it has as many cells as they do.
  const std::optional<TableRow>& commented_header() const { return commented_header_; }
  /// Whether a row might as well be a comment, as `#ash,birch` might.
  bool may_be_comment(const TableRow& row) const;
  /// The line above the rows that calls them undirected, or 0.
  std::size_t undirected_line() const { return undirected_line_; }

  /// Visits the rows from `sample()[first]` on. Returns the comments of the whole file.
  SkippedLines for_each_row(std::size_t first,
                            const std::function<void(const TableRow&)>& visit) const;
  /// Tells the user of the lines with text above `sample()[first]`.
  void note_titles(std::size_t first) const;

 private:
  void sample_text();
  void sample_json();
  void look_at_comments(std::size_t width);

  const Source& source_;
  JsonRows json_;
  char delimiter_ = ',';
  bool marks_are_data_ = false;
  std::size_t empty_columns_ = 0;
  std::size_t undirected_line_ = 0;
  RowStore store_;
  std::vector<TableRow> titles_;
  std::vector<TableRow> sample_;
  bool sample_is_all_ = true;
  std::optional<TableRow> commented_header_;
};

}  // namespace tfvs::io
