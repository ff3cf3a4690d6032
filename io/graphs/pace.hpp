#pragma once

// These functions read and write the graph format of the PACE 2022 challenge. tfvs extends the
// format with a comment line `% tfvs-weights w1 w2 ...`, which holds the weights of the vertices.

#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text looks like a graph in the format of the PACE 2022 challenge. Throws
/// InputError if the text could equally be a list of matches.
bool is_pace(const Source& source);

Instance read_pace(const Source& source);

/// Returns `digraph` in the format of the PACE 2022 challenge. Unless `weights` is empty, the text
/// begins with a comment line `% tfvs-weights w1 w2 ...` that holds the weights of the vertices.
std::string to_pace(const Digraph& digraph, const Weights& weights = {});

}  // namespace tfvs::io
