#pragma once

// Lists of out-neighbours without keys, as GAP prints them: [[2, 3], [3], []]. The place of a list
// is the number of its vertex.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text has the notation of such lists, whatever stands in them.
bool is_list_of_lists(const Source& source);

/// Whether the text can be read as such lists. It may be a list of pairs or of triples as well.
bool could_be_neighbour_lists(const Source& source);

/// Whether the text is such lists, and is not plausibly rows of a table.
bool has_neighbour_lists(const Source& source);

/// Reads each list of lists as a digraph. The vertices count from 1, or from 0 if only that fits.
void read_neighbour_lists(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
