#pragma once

#include <string>

#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

enum class Support {
  /// Nothing speaks for it over its opposite, so it is only offered.
  possible,
  /// By the cells alone, as 2-1 is, or by custom where there is no header.
  evident,
  /// By the header, or by flags.
  stated
};

struct Candidate {
  Reading reading;
  Support support = Support::possible;
  /// Why a column that is named for the result does not settle it.
  std::string doubt{};
};

/// Whether the flags say which columns hold the result.
inline bool is_told_the_result(const Columns& wanted) {
  return wanted.winner_first || !wanted.scores.empty() || !wanted.verdict.empty();
}

}  // namespace tfvs::io
