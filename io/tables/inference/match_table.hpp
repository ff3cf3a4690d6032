#pragma once

#include <span>
#include <string>
#include <vector>

#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/inference/match_header.hpp"
#include "tfvs/io/tables/text/column_names.hpp"

namespace tfvs::io {

/// Statistics on the cells of one column, from which the column's purpose is guessed. They cover
/// the whole file, or only the first rows if the table has just two columns.
struct ColumnProfile {
  static constexpr std::size_t max_values = 24;

  Role role = Role::plain;
  /// The number of cells in the column that are neither empty nor a placeholder such as NA. The
  /// other counts in this struct include only such cells.
  std::size_t filled = 0;
  std::size_t numbers = 0;
  /// The number of cells that hold a whole number that is not negative, even if written like 2.0.
  std::size_t naturals = 0;
  std::size_t scores = 0;
  std::size_t dates = 0;
  /// The number of cells that end in a closing bracket, as the score 1-1 (4-3) does.
  std::size_t bracketed = 0;
  /// The number of cells that hold a decimal between 0 and 1, such as 0.25.
  std::size_t shares = 0;
  /// The distinct texts in the column's cells. The list is incomplete if the column has more than
  /// max_values distinct texts, and `has_few_values` is then false.
  std::vector<std::string> values{};
  bool has_few_values = true;
  /// Whether the column's cells number the rows consecutively, starting from 0 or 1.
  bool is_index = true;

  bool holds_numbers() const { return 2 * numbers > filled; }
  bool holds_scores() const { return 2 * scores > filled; }
  bool holds_dates() const { return 2 * dates > filled; }
  bool holds_names() const { return 2 * (numbers + scores + dates) < filled; }
  bool holds_truths() const;
};

/// A table with the result of one match in each row. The class gives access to the header, to the
/// rows below the header, and to statistics on each column.
class MatchTable {
 public:
  MatchTable(const Table& table, Heading heading);

  const Table& table() const { return table_; }
  const Source& source() const { return table_.source(); }
  const Columns& wanted() const { return source().options.columns; }
  const Heading& heading() const { return heading_; }
  const TableRow& header() const { return heading_.header; }
  bool has_header() const { return !header().cells.empty(); }
  /// Returns the line number of the header, or of the first result if the table has no header.
  std::size_t top_line() const;

  std::size_t width() const { return profiles_.size(); }
  const ColumnProfile& operator[](std::size_t column) const { return profiles_[column]; }
  const std::vector<ColumnPair>& pairs() const { return pairs_; }
  /// Returns whether `column` is the first column, has an empty header and numbers the rows. R and
  /// pandas write such a column.
  bool numbers_rows(std::size_t column) const {
    return column == 0 && profiles_[0].is_index && has_header() && header()[0].empty();
  }
  bool is_ignored(std::size_t column) const { return is_ignored_[column]; }

  /// Returns the first rows below the header. Rows that have only one filled cell, or that repeat
  /// the header, are left out.
  const std::vector<TableRow>& sample() const { return sample_; }
  /// Returns whether `test` holds for most rows of a sample taken from the top of the table. Rows
  /// with an empty cell in `column` are not counted.
  bool mostly(std::size_t column, const std::function<bool(const TableRow&)>& test) const;
  /// Calls `visit` with each row below the header. Returns a summary of the comment lines that were
  /// skipped.
  SkippedLines for_each_row(const std::function<void(const TableRow&)>& visit) const {
    return table_.for_each_row(heading_.first_result, visit);
  }
  bool repeats_header(const TableRow& row) const;

  ColumnNames names() const {
    return {source(), header(), sample_.empty() ? header() : sample_.front(), width()};
  }

 private:
  void profile_columns();

  const Table& table_;
  Heading heading_;
  std::vector<TableRow> sample_;
  std::vector<ColumnPair> pairs_;
  std::vector<ColumnProfile> profiles_;
  std::vector<bool> is_ignored_;
};

}  // namespace tfvs::io
