#pragma once

// The readers of whole files, one to a source file, and what chooses among them.

#include "tfvs/io/table.hpp"

namespace tfvs {

Format recognise(const Source& source);
/// digraph6 or upper triangles, if the first bytes of a long file are that.
std::optional<Format> recognise_stream(std::string_view head);

Instance read_preflib(const Source& source);
Instance read_dot(const Source& source);
Instance read_matches(const Source& source);
Instance read_matrix(const Source& source);

bool looks_like_matrix(const Table& table);

}  // namespace tfvs
