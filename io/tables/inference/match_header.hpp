#pragma once

#include <optional>

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Describes the top of a table of matches: its title rows, its header, and the row in which the
/// results begin.
struct Heading {
  enum class Basis {
    /// It is clear whether the table has a header, either from the user's flags or from the table's
    /// contents.
    certain,
    /// The table's first row could be either a header or a result. The row is treated as a result
    /// until the user says which it is.
    doubtful
  };

  /// The table's header row, which has no cells if the table has no header.
  TableRow header{};
  /// The number of rows at the start of Table::sample() that are titles above the header.
  std::size_t titles = 0;
  /// The index in Table::sample() of the first row that holds a result.
  std::size_t first_result = 0;
  Basis basis = Basis::certain;
};

Heading find_heading(const Table& table);

/// Returns whether the table's first row, which was taken for a result, could be a header after
/// all. Such a row has no number, score or date, and has a cell whose text is not found in the next
/// rows.
bool could_have_header(const Table& table);

/// Returns whether the table has a header, such as winner,loser, whose words show a list of
/// matches. Such a table is not taken for a matrix merely because the numbers below the header form
/// a square.
bool has_match_header(const Table& table);

}  // namespace tfvs::io
