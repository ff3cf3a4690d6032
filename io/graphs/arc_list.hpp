#pragma once

// These functions read a digraph as programming contests and textbooks write it. The number of
// vertices comes first. The number of arcs may follow, on the same line or the next. Then each arc
// has a line `from to`.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_arc_list(const Source& source);

/// Reads a digraph that is written as its number of vertices n and a line `from to` for each arc.
/// The vertices count from 1 if some arc names vertex n and no arc names vertex 0. Otherwise they
/// count from 0.
Instance read_arc_list(const Source& source);

}  // namespace tfvs::io
