#pragma once

#include <string>

#include "tfvs/io/instance.hpp"

namespace tfvs::io {

/// Does with the open pairs what `ties` says: "open", "break" or "error". Returns whether it broke
/// any. `file` is for messages.
bool settle_ties(Instance& instance, const std::string& ties, const std::string& file);

}  // namespace tfvs::io
