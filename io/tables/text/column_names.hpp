#pragma once

// This header translates between the index of a table's column and the names by which flags and
// messages refer to the column.

#include <string>
#include <vector>

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

/// Finds a table's columns by the names that the user gives, and names columns in messages. The
/// object keeps references to the rows that it is given, and must not outlive those rows.
class ColumnNames {
 public:
  /// `header` is the table's header row, and has no cells if the table has no header. In that case,
  /// messages show the cells of `first_row` instead. `width` is the number of columns.
  ColumnNames(const Source& source, const TableRow& header, const TableRow& first_row,
              std::size_t width)
      : source_(source), header_(header), first_row_(first_row), width_(width) {}

  /// Returns the index of the column that the user calls `name`. `name` is a header, or a number
  /// that counts from 1, such as 3 or #3. Throws InputError unless exactly one column fits.
  std::size_t column_named(const std::string& name) const;
  /// Returns a text by which the user can select `column` in a flag. The text is the column's
  /// header if that is short, plain and unique, and otherwise the column's number.
  std::string reference_to(std::size_t column) const;
  /// Returns the name of `column` for a message: its header in quotation marks, or a text such as
  /// "column 3" if it has no header.
  std::string name_of(std::size_t column) const;
  /// Returns a sentence for an error message that lists the table's columns with their numbers.
  std::string list_of_columns() const;

 private:
  const TableRow& top() const { return header_.cells.empty() ? first_row_ : header_; }
  std::vector<std::size_t> columns_headed(std::string_view name) const;

  const Source& source_;
  const TableRow& header_;
  const TableRow& first_row_;
  std::size_t width_;
};

}  // namespace tfvs::io
