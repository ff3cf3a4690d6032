#pragma once

#include <optional>

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Where the results of a match list begin, and what stands above them.
struct Heading {
  enum class Basis {
    /// The flags, the header's words or the cells below show whether there is a header.
    certain,
    /// The first row could be a header or a result. It is taken for a result.
    doubtful
  };

  /// The header row. It has no cells if the table has no header.
  TableRow header{};
  /// Where the titles end and the results begin, as indices into the table's sample.
  std::size_t titles = 0;
  std::size_t first_result = 0;
  Basis basis = Basis::certain;
};

Heading find_heading(const Table& table);

/// Whether a first row that was taken for a result could be a header: it is all text, and has a
/// word that no other row has.
bool could_have_header(const Table& table);

/// Whether the header's words show a match list, even if the numbers below form a square.
bool has_match_header(const Table& table);

}  // namespace tfvs::io
