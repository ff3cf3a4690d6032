#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace tfvs::io {

/// Converts UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with LF line ends and no byte-order
/// mark. Windows-1252 is a guess, which `note` is told. Throws InputError on other bytes.
std::string decode(std::string bytes, const std::string& file,
                   const std::function<void(const std::string&)>& note);

/// A key that is equal for names that differ only by case, spacing, a final stop or Unicode form.
std::string folded(std::string_view name);

bool is_utf8(std::string_view bytes);

/// The UTF-8 of a code point. Empty if there is no such character.
std::string utf8_of(std::uint64_t code);

}  // namespace tfvs::io
