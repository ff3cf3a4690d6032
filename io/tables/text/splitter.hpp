#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tfvs::io {

/// One row of a table, split into cells. The cells have no white space at their ends.
struct TableRow {
  std::size_t line = 0;
  std::vector<std::string_view> cells{};
  bool is_first_quoted = false;

  /// Returns the cell in `column`, or "" if the row is too short to have that column.
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  /// Returns the number of cells in the row, not counting empty cells at its end.
  std::size_t width() const;
  std::size_t filled() const;
  /// Returns the first cell of the row that is not empty, or "" if all cells are empty.
  std::string_view first_filled() const;
};

/// Splits a text such as CSV into rows and cells. The delimiter ' ' stands for any run of spaces
/// and tabs. With the delimiter `no_delimiter`, each character becomes a cell.
class Splitter {
 public:
  static constexpr char no_delimiter = '\0';

  Splitter(std::string_view text, char delimiter);
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;

  /// Moves to the next line that is not blank, without splitting the line into cells. Returns false
  /// at the end of the text.
  bool next_line();
  std::string_view line() const { return line_; }
  std::size_t number() const { return number_; }

  /// Splits the row that begins on the current line into cells. The cells stay valid until the next
  /// call of cut().
  TableRow& cut();
  /// Returns the line of a row whose quotation mark is never closed, or 0 if no such row was met.
  std::size_t unclosed() const { return unclosed_; }

 private:
  void take_line();
  void cut_at_spaces();
  void cut_quoted();
  /// Removes the quoted text at the front of `rest`, and appends that text to `unquoted_` without
  /// its quotation marks. The text may run over several lines. Returns false if the file ends
  /// before the closing mark.
  bool take_quoted(std::string_view& rest);

  std::string_view rest_;
  char delimiter_;
  std::string_view line_;
  std::size_t number_ = 0;
  std::size_t unclosed_ = 0;
  TableRow row_;
  /// If the current row has quotation marks, this holds the unquoted text of all its cells, one
  /// after another. `cell_ends_` says where each cell ends.
  std::string unquoted_;
  std::vector<std::size_t> cell_ends_;
};

/// Keeps copies of table rows. The cells of a row are views that may become invalid when the next
/// row is split, whereas a copy stays valid as long as the store exists.
class RowStore {
 public:
  TableRow keep(const TableRow& row);

 private:
  std::deque<std::string> texts_;
};

/// Returns `text` as one cell of CSV, with quotation marks if they are needed.
std::string csv_cell(std::string_view text);

}  // namespace tfvs::io
