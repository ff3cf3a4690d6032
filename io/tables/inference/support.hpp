#pragma once

#include <string>

#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

enum class Support {
  /// The interpretation fits the table, but nothing favours it over the opposite interpretation. It
  /// is only suggested to the user, and is never chosen automatically.
  possible,
  /// The cells alone show the interpretation, as scores such as 2-1 do. This level also covers the
  /// custom that the winner comes first in a table without a header.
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

/// Returns whether the user's flags say how to tell the winner of each row: by a column of winners,
/// by scores, or by a column that says who won.
inline bool is_told_the_result(const Columns& wanted) {
  return wanted.winner_first || !wanted.scores.empty() || !wanted.verdict.empty();
}

}  // namespace tfvs::io
