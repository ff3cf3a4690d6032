#pragma once

#include <string>

#include "tfvs/io/tables/inference/reading.hpp"

namespace tfvs::io {

enum class Support {
  /// The weakest support for a guess at how a table of matches shows who won. The guess fits the
  /// cells, but might, for example, swap winners and losers. It is only suggested to the user, and
  /// is never chosen automatically.
  possible,
  /// Medium support for a guess at how a table of matches shows who won: the cells alone make it
  /// clear, as scores such as 2-1 do. The guess that a plain list of pairs names each winner first
  /// also has this support.
  evident,
  /// The strongest support for a guess at how a table of matches shows who won: the table's header
  /// or the user's flags say so.
  stated
};

struct Candidate {
  Reading reading;
  Support support = Support::possible;
  /// A Candidate is a guess at how a table of matches shows who won. If there is a reason to
  /// distrust the guess, this message tells the user, as in `cannot tell what the cells of "result"
  /// mean`. Otherwise it is empty.
  std::string doubt{};
};

/// Returns whether the user's command-line flags, `wanted`, say how to find the winner in each row
/// of a table of matches. If they do not, tfvs has to infer that from the table.
inline bool is_told_the_result(const Columns& wanted) {
  return wanted.winner_first || !wanted.scores.empty() || !wanted.verdict.empty();
}

}  // namespace tfvs::io
