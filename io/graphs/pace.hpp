#pragma once

// The graph format of PACE 2022. A comment `% tfvs-weights w1 w2 ...` carries weights.

#include <string>

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Throws InputError if it could as well be a list of matches.
bool is_pace(const Source& source);

Instance read_pace(const Source& source);

/// With the weights comment, unless `weights` is empty.
std::string to_pace(const Digraph& digraph, const Weights& weights = {});

}  // namespace tfvs::io
