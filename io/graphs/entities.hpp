#pragma once

#include <string>
#include <string_view>

namespace tfvs::io {

/// Returns the UTF-8 bytes of the character that HTML writes as &name;. `name` is a text such as
/// "uuml", "#233" or "#xe9". Returns "" if the name is unknown.
std::string character_named(std::string_view name);

}  // namespace tfvs::io
