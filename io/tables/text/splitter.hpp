#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tfvs::io {

/// A row of trimmed cells.
struct TableRow {
  std::size_t line = 0;
  std::vector<std::string_view> cells{};
  bool is_first_quoted = false;

  /// The cell in this column. Empty beyond the end of the row.
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  /// The number of cells up to the last that is not empty.
  std::size_t width() const;
  std::size_t filled() const;
  /// The first cell that is not empty.
  std::string_view first_filled() const;
};

/// Cuts a text into rows. The delimiter ' ' stands for any run of spaces and tabs, and
/// `no_delimiter` makes a cell of each character.
class Splitter {
 public:
  static constexpr char no_delimiter = '\0';

  Splitter(std::string_view text, char delimiter);
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;

  /// Moves to the next line that has text, and does not cut it yet.
  bool next_line();
  std::string_view line() const { return line_; }
  std::size_t number() const { return number_; }

  /// Cuts the row that begins on the current line. Its cells last until the next call.
  TableRow& cut();
  /// The line of a quotation mark that is never closed, or 0.
  std::size_t unclosed() const { return unclosed_; }

 private:
  void take_line();
  void cut_at_spaces();
  void cut_quoted();
  /// Moves the quoted text that begins `rest` to `unquoted_`, and reads on over line ends. Returns
  /// false if the file ends first.
  bool take_quoted(std::string_view& rest);

  std::string_view rest_;
  char delimiter_;
  std::string_view line_;
  std::size_t number_ = 0;
  std::size_t unclosed_ = 0;
  TableRow row_;
  /// The cells of a row that has quotation marks, one after another, and where each ends.
  std::string unquoted_;
  std::vector<std::size_t> cell_ends_;
};

/// Holds the text of rows that have to outlive their splitter.
class RowStore {
 public:
  TableRow keep(const TableRow& row);

 private:
  std::deque<std::string> texts_;
};

/// `text` as one cell of CSV, quoted where needed.
std::string csv_cell(std::string_view text);

}  // namespace tfvs::io
