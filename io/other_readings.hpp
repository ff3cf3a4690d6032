#pragma once

// Text that has no sign of a format is tried as a table of results. This is what the user is told
// when it could be something else.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Reads a match list or a matrix. Throws InputError with a question if the table is as likely to
/// be ballots. Any other refusal also offers the flags for the other readings that fit.
Instance read_undeclared_table(const Source& source);

/// Warns if `read` came from rows of results that are adjacency lists just as well.
void warn_of_other_readings(const Source& source, const Instance& read);

}  // namespace tfvs::io
