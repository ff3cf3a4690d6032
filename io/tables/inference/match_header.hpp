#pragma once

#include <optional>

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Where the results of a match list begin, and what stands above them.
struct Heading {
  enum class Basis {
    /// The flags, the words or the cells below settle it.
    certain,
    /// The first row could be a header or a result. It is taken for a result.
    doubtful
  };

  /// Without cells if there is none.
  TableRow header{};
  /// Indices into the table's sample.
  std::size_t titles = 0;
  std::size_t first_result = 0;
  Basis basis = Basis::certain;
};

Heading find_heading(const Table& table);

/// For a first row that was taken as a result: whether it is all text, with a word of its own.
bool could_have_header(const Table& table);

/// Whether the header's words show a match list, however square its numbers are.
bool has_match_header(const Table& table);

}  // namespace tfvs::io
