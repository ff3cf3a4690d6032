#pragma once

// This code estimates whether a table of unknown format might hold ballots. The estimate only ever
// leads to a question to the user. No table is read as ballots unless --input-format says so.

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

enum class BallotFit {
  none,
  /// The table could hold voters' ballots. tfvs suggests reading it as ballots if reading it as
  /// match results fails.
  possible,
  /// The table probably holds voters' ballots. tfvs asks the user for the format, even if the table
  /// could also be read as match results.
  likely
};

/// Estimates from the first rows of `table` how likely the table is to hold ballots in `format`,
/// which is ranks, ranks_by_column, choices or choices_by_column.
BallotFit fit_as_ballots(const Table& table, Format format);

}  // namespace tfvs::io
