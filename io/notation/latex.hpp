#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs::io {

bool is_latex(const Source& source);

/// Reads each LaTeX matrix, array or tabular, or else rows with & and \\ that stand alone.
void read_latex(const Source& source, const TakeInstance& take);

}  // namespace tfvs::io
