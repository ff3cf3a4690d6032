#pragma once

// These functions read ballots from tables, as spreadsheets and survey tools store them. Each
// returns the digraph of the majorities between the candidates.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Reads a table of ballots with a row for each voter and a column for each candidate. A cell holds
/// the rank that the voter gives to the candidate, and a lower rank is better.
Instance read_ranks(const Source& source);

/// Reads a table of ballots with a row for each candidate and a column for each voter. A cell holds
/// the rank that the voter gives to the candidate, and a lower rank is better.
Instance read_ranks_by_column(const Source& source);

/// Reads a table of ballots in which each row lists one voter's choices by name, with the best
/// first. A cell may also hold a ranking such as `a > b`.
Instance read_choices(const Source& source);

/// Reads a table of ballots in which each column lists one voter's choices by name, with the best
/// at the top. The header may say how many voters each column stands for, as in the preference
/// schedules of textbooks.
Instance read_choices_by_column(const Source& source);

}  // namespace tfvs::io
