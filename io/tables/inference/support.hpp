#pragma once

#include <string>

#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

enum class Support {
  /// Nothing favours the reading over its opposite, so it is only suggested.
  possible,
  /// The cells alone show the reading, as 2-1 does, or custom does where there is no header.
  evident,
  /// The header or the flags state the reading.
  stated
};

struct Candidate {
  Reading reading;
  Support support = Support::possible;
  /// Why a column that is named for the result does not settle the reading. Empty if it does.
  std::string doubt{};
};

/// Whether the flags say which columns hold the result.
inline bool is_told_the_result(const Columns& wanted) {
  return wanted.winner_first || !wanted.scores.empty() || !wanted.verdict.empty();
}

}  // namespace tfvs::io
