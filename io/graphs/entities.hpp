#pragma once

#include <string>
#include <string_view>

namespace tfvs::io {

/// The UTF-8 of the character that HTML writes as &name;, for a name such as "uuml", "#233" or
/// "#xe9". Empty for an unknown name.
std::string character_named(std::string_view name);

}  // namespace tfvs::io
