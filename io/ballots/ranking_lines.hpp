#pragma once

// Files with one ranking on each line, perhaps with its number of voters: `3 ash > elm = fir`. ABIF
// and the Condorcet Election Format are such files.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Lines that each have no more than `ash > elm` do not count, since those are a match list.
bool has_ranking_lines(const Source& source);

Instance read_ranking_lines(const Source& source);

}  // namespace tfvs::io
