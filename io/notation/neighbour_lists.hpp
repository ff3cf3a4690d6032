#pragma once

// These functions read lists of out-neighbours as GAP prints them, such as [[2, 3], [3], []]. The
// first inner list belongs to the first vertex, the second list to the second vertex, and so on.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text is written as a list of lists, such as [[2, 3], [3], []], whatever the
/// items in the lists are.
bool is_list_of_lists(const Source& source);

/// Returns whether the text is valid as lists of out-neighbours, such as [[2, 3], [3], []]. The
/// same text may also be valid as a list of pairs or of triples.
bool could_be_neighbour_lists(const Source& source);

/// Returns whether the text is valid as lists of out-neighbours, such as [[2, 3], [3], []], and is
/// unlikely to be the rows of a table.
bool has_neighbour_lists(const Source& source);

/// Reads each list of lists, such as [[2, 3], [3], []], as a digraph in which the i-th inner list
/// holds the out-neighbours of the i-th vertex. The vertices count from 1, or from 0 if only that
/// fits.
void read_neighbour_lists(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
