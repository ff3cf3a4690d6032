#pragma once

#include "tfvs/io/source.hpp"

namespace tfvs {

/// Nothing for what can only be a table.
std::optional<Format> recognise(const Source& source);

/// digraph6 or upper triangles, if the first bytes of a long file are that.
std::optional<Format> recognise_stream(std::string_view head);

}  // namespace tfvs
