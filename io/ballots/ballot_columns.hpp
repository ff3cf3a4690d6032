#pragma once

// Which cells of a table of ballots hold the ballots.

#include <optional>
#include <span>
#include <vector>

#include "tfvs/io/tables/text/column_names.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Twice the rank in a cell such as 2, 2nd or 2.5, where the half is the mean rank of a tie.
std::optional<std::uint32_t> doubled_rank_in(std::string_view cell);

/// Whether a row or a column with this label sums up the others, as "Total" does.
bool names_a_summary(std::string_view label);

/// The header and the columns of a table, for one of the four formats of ballots in tables. The
/// flags --header, --ignore and --count are obeyed, and the sample settles the rest.
class BallotColumns {
 public:
  /// Throws InputError if a flag names a column that is not there.
  BallotColumns(const Table& table, Format format);

  const Table& table() const { return table_; }
  /// It has no cells if the table has no header.
  const TableRow& header() const { return header_; }
  bool has_voters_in_columns() const {
    return format_ == Format::ranks_by_column || format_ == Format::choices_by_column;
  }
  bool has_header() const { return !header_.cells.empty(); }
  /// The sampled rows below the header.
  std::span<const TableRow> rows() const {
    return std::span(table_.sample()).subspan(has_header() ? 1 : 0);
  }
  ColumnNames names() const { return {table_.source(), header_, table_.sample().front(), width_}; }

  /// The columns with ranks or choices, and those that are passed over without a flag.
  const std::vector<std::size_t>& used() const { return used_; }
  const std::vector<std::size_t>& unused() const { return unused_; }
  /// The column with each row's number of voters.
  std::optional<std::size_t> count() const { return count_; }
  /// Whether the header calls the used columns first choice, second choice or the like.
  bool are_headed_as_choices() const { return are_headed_as_choices_; }
  /// For `ranks_by_column`: the column that names the items.
  std::optional<std::size_t> item_names() const { return item_names_; }
  /// The columns beyond this number are empty in the sample.
  std::size_t width() const { return width_; }

  /// Whether the cell stands for no rank or no choice.
  bool is_blank(std::string_view cell) const;
  /// Whether `test` holds for more than half of the column's first cells that are not blank.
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
