#pragma once

// The form of programming contests and textbooks: the number of vertices, perhaps the number of
// arcs on the same line or the next, and then a line `from to` for each arc.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_arc_list(const Source& source);

/// The vertices count from 0, or from 1 if an arc names the stated order.
Instance read_arc_list(const Source& source);

}  // namespace tfvs::io
