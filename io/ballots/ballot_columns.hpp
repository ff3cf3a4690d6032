#pragma once

// This code works out which rows and columns of a table hold ballots, and which hold other things,
// such as a header or the voters' names.

#include <optional>
#include <span>
#include <vector>

#include "tfvs/io/tables/text/column_names.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Parses a rank such as 2, 2nd or 2.5, and returns twice its value. Doubling keeps the result
/// whole when tied candidates share a mean rank such as 2.5. Returns nothing if `cell` is not a
/// rank.
std::optional<std::uint32_t> doubled_rank_in(std::string_view cell);

/// Returns whether `label`, such as "Total" or "Mean", marks a row or a column that sums up the
/// rest of a table.
bool names_a_summary(std::string_view label);

/// Finds the header of a table of ballots, and the purpose of each column. The flags --header,
/// --ignore and --count are obeyed, and everything else is inferred from the table's first rows.
class BallotColumns {
 public:
  /// Examines `table` as ballots in `format`, which is ranks, ranks_by_column, choices or
  /// choices_by_column. Throws InputError if a flag names a column that the table does not have.
  BallotColumns(const Table& table, Format format);

  const Table& table() const { return table_; }
  /// Returns the header row, which has no cells if the table has no header.
  const TableRow& header() const { return header_; }
  bool has_voters_in_columns() const {
    return format_ == Format::ranks_by_column || format_ == Format::choices_by_column;
  }
  bool has_header() const { return !header_.cells.empty(); }
  /// Returns the first rows below the header. A long table has more rows than are returned here.
  std::span<const TableRow> rows() const {
    return std::span(table_.sample()).subspan(has_header() ? 1 : 0);
  }
  ColumnNames names() const { return {table_.source(), header_, table_.sample().front(), width_}; }

  /// Returns the columns that hold the ballots, either as ranks or as the names of chosen
  /// candidates.
  const std::vector<std::size_t>& used() const { return used_; }
  /// Returns the columns that were judged not to hold ballots, such as a column of voters' names.
  /// Columns that the user excluded with --ignore are not listed.
  const std::vector<std::size_t>& unused() const { return unused_; }
  /// Returns the column that says how many voters cast the ballot in each row, if there is one.
  std::optional<std::size_t> count() const { return count_; }
  /// Returns whether the ballot columns have headers such as "first choice" and "second choice".
  bool are_headed_as_choices() const { return are_headed_as_choices_; }
  /// Returns the column with the candidates' names, if there is one. Only a table with a row for
  /// each candidate and a column for each voter (Format::ranks_by_column) has such a column.
  std::optional<std::size_t> item_names() const { return item_names_; }
  /// Returns the number of columns in the table, judged by its first rows. Empty columns at the
  /// right end do not count.
  std::size_t width() const { return width_; }

  /// Returns whether `cell` means that the voter gave no rank or no choice there. Examples are an
  /// empty cell, NA and "skipped".
  bool is_blank(std::string_view cell) const;
  /// Returns whether `test` holds for more than half of the cells in `column`. Only the first 40
  /// cells that are not blank are tested.
  bool mostly(std::size_t column, const std::function<bool(std::string_view)>& test) const;

 private:
  bool begins_with_header() const;
  bool is_header_of_choices(const TableRow& top, std::span<const TableRow> below) const;
  bool is_header_of_ranks(const TableRow& top, std::span<const TableRow> below) const;
  void find_item_names();
  bool has_column_of_places() const;
  bool is_used(std::size_t column) const;
  bool holds_ranks_of_an_item(std::size_t column) const;
  bool holds_ranks_by_a_voter(std::size_t column) const;
  bool holds_one_choice_of_each_voter(std::size_t column) const;
  bool holds_choices_by_a_voter(std::size_t column) const;
  bool is_headed_as_voter_ids(std::size_t column) const;
  bool labels_the_voters(std::size_t column) const;

  const Table& table_;
  Format format_;
  TableRow header_;
  std::size_t width_ = 0;
  std::vector<std::size_t> used_;
  std::vector<std::size_t> unused_;
  std::optional<std::size_t> count_;
  bool are_headed_as_choices_ = false;
  std::optional<std::size_t> item_names_;
};

}  // namespace tfvs::io
