#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_tgf(const Source& source);

/// The Trivial Graph Format: a line `ID label` for each vertex, a line `#`, and a line `ID ID` for
/// each arc.
Instance read_tgf(const Source& source);

}  // namespace tfvs::io
