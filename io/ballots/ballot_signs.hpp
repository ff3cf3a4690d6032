#pragma once

// This code estimates whether a table of unknown format might hold ballots. The estimate only ever
// leads to a question to the user. No table is read as ballots unless --input-format says so.

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

enum class BallotFit {
  none,
  /// The table could hold ballots. tfvs suggests that only if the table cannot be read as matches.
  possible,
  /// The table probably holds ballots. tfvs asks the user even if the table can be read as matches.
  likely
};

/// Estimates from the first rows of `table` how likely the table is to hold ballots in `format`,
/// which is ranks, ranks_by_column, choices or choices_by_column.
BallotFit fit_as_ballots(const Table& table, Format format);

}  // namespace tfvs::io
