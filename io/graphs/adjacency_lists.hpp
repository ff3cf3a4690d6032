#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text begins with the three lines of comment that networkx writes above its lists.
bool is_networkx_adjacency(const Source& source);

/// Whether the lines are like `ash: elm fir`.
bool has_adjacency_lists(const Source& source);

/// Whether the lines could be like `ash elm fir`: each name begins one line, and none is repeated
/// within a line. Such lines may be the rows of a table as well.
bool could_be_lists_without_colons(const Source& source);

/// Each line has a vertex and then those that it beats, with or without a colon between. Also takes
/// networkx's lists of several lines, and the one or more graphs that nauty's showg prints.
void read_adjacency_lists(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
