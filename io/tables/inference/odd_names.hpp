#pragma once

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Guards a table without a known header, in which any two words would pass for a winner and a
/// loser. Throws InputError if the text shows signs of another format, unless the options say that
/// it is a table.
void require_plain_names(const Table& table, std::size_t first_result);

}  // namespace tfvs::io
