#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_tgf(const Source& source);

/// Reads a digraph in the Trivial Graph Format, which has a line `ID label` for each vertex, then a
/// line `#`, and then a line `ID ID` for each arc.
Instance read_tgf(const Source& source);

}  // namespace tfvs::io
