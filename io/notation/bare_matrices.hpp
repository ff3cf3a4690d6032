#pragma once

// These functions read matrices that have neither vertex names nor brackets. A file may hold
// several matrices, each perhaps below its number of vertices or below a heading from nauty's
// showg. The entries may be signs such as 0, + and -, and all the rows of a matrix may share one
// line.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Returns whether the text is matrices without names or brackets, in a form that the reader of
/// tables cannot take. Examples are several matrices in one file, and a matrix below a line with
/// its size.
bool has_bare_matrices(const Source& source);

void read_bare_matrices(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
