#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads a match list or a matrix, whichever `format` or else the content says.
Instance read_table(const Table& table, std::optional<Format> format);

}  // namespace tfvs::io
