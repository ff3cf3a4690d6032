#pragma once

#include "tfvs/io/tables/text/table.hpp"

namespace tfvs::io {

/// Guards against misreading a file of an unknown format as a table of winners and losers. Throws
/// InputError if the cells of `table` look like brackets, markup or the like, and not like names.
/// `first_result` is the index of the first row below any header. Nothing is checked if the user's
/// options say that the file is a table.
void require_plain_names(const Table& table, std::size_t first_result);

}  // namespace tfvs::io
