#pragma once

// Ballots as spreadsheets and surveys keep them.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Each row is a voter, and each column holds the ranks of one item. A lower rank is better.
Instance read_ranks(const Source& source);

/// Each row is an item, and each column holds the ranks that one voter gives.
Instance read_ranks_by_column(const Source& source);

/// Each row has a voter's choices, from the best down. A cell may hold a ranking such as `a > b`.
Instance read_choices(const Source& source);

/// Each column has a voter's choices, from the best down. A header may say for how many voters each
/// column stands, as in the preference schedules of textbooks.
Instance read_choices_by_column(const Source& source);

}  // namespace tfvs::io
