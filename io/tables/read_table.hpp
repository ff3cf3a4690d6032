#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Reads a match list or a matrix, whichever `format` or else the content says.
Instance read_table(const Source& source, std::optional<Format> format);

}  // namespace tfvs::io
