#pragma once

#include <span>
#include <string>
#include <vector>

#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/inference/match_header.hpp"
#include "tfvs/io/tables/text/column_names.hpp"

namespace tfvs::io {

/// What one column holds, over the whole file.
struct ColumnProfile {
  static constexpr std::size_t max_values = 24;

  Role role = Role::plain;
  /// The cells that are neither empty nor NA or the like. The other counts are among these cells.
  std::size_t filled = 0;
  std::size_t numbers = 0;
  /// The cells that are whole numbers from 0, including those written like 2.0.
  std::size_t naturals = 0;
  std::size_t scores = 0;
  std::size_t dates = 0;
  /// The cells that end in a bracket, and the numbers strictly between 0 and 1.
  std::size_t bracketed = 0;
  std::size_t shares = 0;
  /// The different cells, unless there are more than max_values.
  std::vector<std::string> values{};
  bool has_few_values = true;
  /// Whether the column numbers the rows, from 0 or 1.
  bool is_index = true;

  bool holds_numbers() const { return 2 * numbers > filled; }
  bool holds_scores() const { return 2 * scores > filled; }
  bool holds_dates() const { return 2 * dates > filled; }
  bool holds_names() const { return 2 * (numbers + scores + dates) < filled; }
  bool holds_truths() const;
};

/// A table of matches: its header, its columns, and the rows below the header.
class MatchTable {
 public:
  MatchTable(const Table& table, Heading heading);

  const Table& table() const { return table_; }
  const Source& source() const { return table_.source(); }
  const Columns& wanted() const { return source().options.columns; }
  const Heading& heading() const { return heading_; }
  const TableRow& header() const { return heading_.header; }
  bool has_header() const { return !header().cells.empty(); }
  /// The line of the header, or else of the first result.
  std::size_t top_line() const;

  std::size_t width() const { return profiles_.size(); }
  const ColumnProfile& operator[](std::size_t column) const { return profiles_[column]; }
  const std::vector<ColumnPair>& pairs() const { return pairs_; }
  /// Whether the column numbers the rows under an empty header, as R and pandas do.
  bool numbers_rows(std::size_t column) const {
    return column == 0 && profiles_[0].is_index && has_header() && header()[0].empty();
  }
  bool is_ignored(std::size_t column) const { return is_ignored_[column]; }

  /// The first rows, without those that have only one cell filled or repeat the header.
  const std::vector<TableRow>& sample() const { return sample_; }
  /// Whether `test` is true of more than half of the sampled rows in which `column` is filled.
  bool mostly(std::size_t column, const std::function<bool(const TableRow&)>& test) const;
  /// Visits each row below the header. Returns the comment lines that were skipped.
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
