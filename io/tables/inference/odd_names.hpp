#pragma once

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Throws InputError if a table without a known header shows signs of being another format, such as
/// brackets or markup in its names. Without this check, any two words on a line would pass for a
/// winner and a loser. `first_result` is the index of the first row below any header. The check is
/// skipped if the user's options say that the file is a table.
void require_plain_names(const Table& table, std::size_t first_result);

}  // namespace tfvs::io
