#pragma once

// Files with one ranking on each line, perhaps with its number of voters: `3 ash > elm = fir`. ABIF
// and the Condorcet Election Format are such files.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the lines are rankings. If each is only like `ash > elm`, they are a match list instead.
bool has_ranking_lines(const Source& source);

Instance read_ranking_lines(const Source& source);

}  // namespace tfvs::io
