#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace tfvs::io {

/// Converts `bytes` from UTF-8, UTF-16, UTF-32 or Windows-1252 to UTF-8 with LF line ends and no
/// byte-order mark. Windows-1252 can only be guessed, so `note` is called with a message in that
/// case. Throws InputError, naming `file`, if the bytes are in none of these encodings.
std::string decode(std::string bytes, const std::string& file,
                   const std::function<void(const std::string&)>& note);

/// Returns a key for finding near-duplicate names. Two names have the same key if they differ only
/// in case, spacing, a final full stop or Unicode normal form.
std::string folded(std::string_view name);

bool is_utf8(std::string_view bytes);

/// Returns the UTF-8 bytes of the code point `code`, or "" if `code` is not a valid code point.
std::string utf8_of(std::uint64_t code);

}  // namespace tfvs::io
