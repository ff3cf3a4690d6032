#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/json_rows.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

/// Presents a delimited text such as CSV, or a file of JSON records, as rows of cells. The class
/// finds the delimiter, and sets aside comments, title lines and empty columns on the left. Only
/// the first rows are stored as cells. for_each_row() splits the other rows as it goes.
class Table {
 public:
  explicit Table(const Source& source, bool is_json = false);

  const Source& source() const { return source_; }
  /// Returns whether a character such as a comma or a tab separates the cells. Returns false if
  /// only spaces, or nothing at all, stand between the cells.
  bool has_delimiter() const { return delimiter_ != ' ' && delimiter_ != Splitter::no_delimiter; }
  /// Returns the first rows of the table below any title lines, including a header if there is one.
  /// Every returned row has at least one filled cell.
  const std::vector<TableRow>& sample() const { return sample_; }
  bool sample_is_all() const { return sample_is_all_; }
  bool is_json() const { return !json_.lines.empty(); }
  /// Returns whether the table comes from JSON records with keys. If so, the keys form the first
  /// row of sample().
  bool has_keys() const { return !json_.header.empty(); }
  const std::vector<TableRow>& titles() const { return titles_; }
  /// Returns the last comment above the table's rows, split into cells, if it has as many cells as
  /// the first row. Such a comment may be the header, as in `# winner,loser`.
  const std::optional<TableRow>& commented_header() const { return commented_header_; }
  /// Returns whether `row` could be either data or a comment, as `#ash,birch` could.
  bool may_be_comment(const TableRow& row) const;
  /// Returns the line on which the file says that its edges are undirected, as in the comment
  /// `# Undirected graph`. Returns 0 if there is no such line.
  std::size_t undirected_line() const { return undirected_line_; }

  /// Calls `visit` with each row of the table, skipping the rows before the index `first` in
  /// sample(). Returns a summary of the comment lines in the whole file.
  SkippedLines for_each_row(std::size_t first,
                            const std::function<void(const TableRow&)>& visit) const;
  /// Tells the user which lines at the top of the file were skipped as titles. `first` is the index
  /// in sample() of the first row that is not a title.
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
