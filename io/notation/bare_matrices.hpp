#pragma once

// Matrices without names or brackets: several in a file, each perhaps below its order or a heading
// of nauty's showg, in signs such as 0+-, or with all rows on one line.

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Whether the whole text is such matrices, in a form that the table reader does not know.
bool has_bare_matrices(const Source& source);

void read_bare_matrices(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
