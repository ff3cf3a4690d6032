#pragma once

// How flags and messages refer to the columns of a table.

#include <string>
#include <vector>

#include "tfvs/io/source.hpp"
#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {

/// A view of a table's top. It must not outlive the rows that it refers to.
class ColumnNames {
 public:
  /// `header` has no cells if the table has none. Then `first_row` stands in for it in messages.
  ColumnNames(const Source& source, const TableRow& header, const TableRow& first_row,
              std::size_t width)
      : source_(source), header_(header), first_row_(first_row), width_(width) {}

  /// The column with this header, number from 1, or #number. Throws InputError unless exactly one
  /// fits.
  std::size_t column_named(const std::string& name) const;
  /// The shortest text for which column_named gives this column.
  std::string reference_to(std::size_t column) const;
  /// What messages call the column.
  std::string name_of(std::size_t column) const;
  /// A line of a message that lists all columns.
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
