#pragma once

// These functions read files with one ranking on each line. A line may also give its number of
// voters, as in `3 ash > elm = fir`. The ballot formats ABIF and Condorcet Election Format are of
// this kind.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the lines of the text are rankings, such as `ash > elm = fir`. Returns false if
/// every line is a plain pair such as `ash > elm`, because such a file is read as a list of
/// matches.
bool has_ranking_lines(const Source& source);

Instance read_ranking_lines(const Source& source);

}  // namespace tfvs::io
