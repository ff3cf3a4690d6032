#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_latex(const Source& source);

/// Reads each matrix, array or tabular environment in LaTeX text as one digraph, and passes the
/// digraph to `take`. Rows written with & and \\ are also read if the text has no environment.
void read_latex(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
