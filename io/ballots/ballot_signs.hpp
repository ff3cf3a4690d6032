#pragma once

// Whether a table that nobody has called ballots might be ballots. That only ever leads to a
// question: no table is read as ballots without --input-format.

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

enum class BallotFit {
  none,
  /// Worth naming if the table cannot be read as results.
  possible,
  /// Worth asking about even if it can.
  likely
};

/// How well the table's sample fits one of the four formats of ballots in tables.
BallotFit fit_as_ballots(const Table& table, Format format);

}  // namespace tfvs::io
