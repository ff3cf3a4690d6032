#pragma once

#include <string>

#include "tfvs/io/text.hpp"

namespace tfvs {

/// The same graph in the part of DOT that Boost 1.74 reads. That takes neither bare names beyond
/// ASCII, such as Åland, nor `a -> {b c}` without the word `subgraph`. Throws InputError where
/// braces or quotes do not match, since Boost would not say on which line.
std::string in_boost_dialect(const Source& source);

}  // namespace tfvs
