#pragma once

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// For a table with no header that is known, in which any two words would pass for a winner and a
/// loser. Throws InputError if it shows signs of being another format, unless the options say that
/// it is a table.
void require_plain_names(const Table& table, std::size_t first_result);

}  // namespace tfvs::io
