#pragma once

// The graph format of PACE 2022. A comment `% tfvs-weights w1 w2 ...` carries weights.

#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the text has the shape of PACE. Throws InputError if it could as well be a match list.
bool is_pace(const Source& source);

Instance read_pace(const Source& source);

/// The digraph in PACE's format, with the weights comment unless `weights` is empty.
std::string to_pace(const Digraph& digraph, const Weights& weights = {});

}  // namespace tfvs::io
