#pragma once

#include <string>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Treats the open pairs as `ties` says: "open", "break" or "error". Returns whether any pair was
/// given an arc. `file` is for messages.
bool settle_ties(Instance& instance, const std::string& ties, const std::string& file);

}  // namespace tfvs::io
