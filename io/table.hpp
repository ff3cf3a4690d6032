#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tfvs/io/text.hpp"

namespace tfvs {

/// A row of trimmed cells, at least one of them not empty.
struct TableRow {
  std::size_t line = 0;
  std::vector<std::string> cells{};

  /// Empty beyond the end of the row.
  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
  }
  /// Up to the last cell that is not empty.
  std::size_t width() const;
};

/// A delimited text as people save it. Finds the delimiter, and passes over titles, empty rows and
/// empty columns on the left. Only a sample is held; the rest is streamed.
class Table {
 public:
  explicit Table(const Source& source);

  const Source& source() const { return source_; }
  /// False if only spaces, or nothing, stand between the cells.
  bool has_delimiter() const { return delimiter_ != ' '; }
  /// The first rows below the title.
  const std::vector<TableRow>& sample() const { return sample_; }

  /// Visits the rows from `sample()[first]` on.
  void for_each_row(std::size_t first, const std::function<void(const TableRow&)>& visit) const;
  /// Tells the user of every line with text above `sample()[first]`.
  void note_skipped_lines(std::size_t first) const;

 private:
  const Source& source_;
  char delimiter_ = ' ';
  std::size_t empty_columns_ = 0;
  std::vector<TableRow> titles_;
  std::vector<TableRow> sample_;
};

bool is_number(std::string_view cell);

}  // namespace tfvs
