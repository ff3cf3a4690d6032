#pragma once

// A text that shows no sign of a particular format is tried as a table of match results. These
// functions tell the user when such a text could also be something else, such as ballots.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Reads a text of unknown format as a list of matches or a matrix of wins. If the table may well
/// hold ballots instead, throws InputError with a message that asks the user to choose. If the
/// table cannot be read, the error lists the flags for any other formats that fit.
Instance read_undeclared_table(const Source& source);

/// Warns the user if `source` was read as a list of matches or arcs, but would also be valid as
/// adjacency lists. `read` is the instance that was read from `source`.
void warn_of_other_readings(const Source& source, const Instance& read);

}  // namespace tfvs::io
