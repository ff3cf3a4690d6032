#pragma once

#include "tfvs/io/instance.hpp"
#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Reads `table` as a list of matches or as a matrix of wins. If `format` does not say which of the
/// two the table is, the content decides.
Instance read_table(const Table& table, std::optional<Format> format);

}  // namespace tfvs::io
