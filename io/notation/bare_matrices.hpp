#pragma once

// These functions read adjacency matrices that have neither vertex names nor brackets. A file may
// hold several matrices. Each may be preceded by its number of vertices, or by a heading from
// nauty's program showg. The entries may be signs such as 0, + and -, and a whole matrix may be
// written on one line.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether `source` holds adjacency matrices without vertex names or brackets, in a layout
/// that cannot be read as one ordinary table. Examples are several matrices in one file, and a
/// matrix below a line with its number of vertices.
bool has_bare_matrices(const Source& source);

void read_bare_matrices(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
