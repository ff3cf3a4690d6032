#pragma once

#include <string>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Deals with the pairs of vertices that have no arc between them. If `ties` is "open", they stay
/// as they are. "break" gives each such pair an arc, and "error" throws InputError, naming `file`,
/// if there is such a pair. Returns whether any arc was added.
bool settle_ties(Instance& instance, const std::string& ties, const std::string& file);

}  // namespace tfvs::io
