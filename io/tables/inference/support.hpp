#pragma once

#include <string>

#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

enum class Support {
  /// This way of reading a table of matches fits the cells, but so would one with winners and
  /// losers swapped. It is only suggested to the user, and is never chosen automatically.
  possible,
  /// The table's cells show who won without help from a header, as scores such as 2-1 do. A table
  /// without a header that is taken to name the winner first, by custom, also counts as evident.
  evident,
  /// The table's header or the user's flags say that the table is to be interpreted in this way.
  stated
};

struct Candidate {
  Reading reading;
  Support support = Support::possible;
  /// Explains to the user why this interpretation is uncertain even though a column seems to hold
  /// the result, as in `cannot tell what the cells of "result" mean`. It is empty if there is no
  /// such doubt.
  std::string doubt{};
};

/// Returns whether the user's command-line flags, `wanted`, say how to find the winner in each row
/// of a table of matches. If they do not, tfvs has to infer that from the table.
inline bool is_told_the_result(const Columns& wanted) {
  return wanted.winner_first || !wanted.scores.empty() || !wanted.verdict.empty();
}

}  // namespace tfvs::io
