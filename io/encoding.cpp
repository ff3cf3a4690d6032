#include "tfvs/io/encoding.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <optional>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using namespace std::string_view_literals;

std::size_t line_at(std::string_view text, std::size_t offset) {
  return 1 + static_cast<std::size_t>(std::count(text.begin(), text.begin() + offset, '\n'));
}

// iconv is not used, since a statically linked program would load it from the system it runs on.
struct Encoding {
  const char* name;
  std::size_t unit_bytes;
  bool is_big_endian;
};

constexpr Encoding windows_1252{"WINDOWS-1252", 1, false};
constexpr Encoding utf16_little{"UTF-16LE", 2, false};
constexpr Encoding utf16_big{"UTF-16BE", 2, true};
constexpr Encoding utf32_little{"UTF-32LE", 4, false};
constexpr Encoding utf32_big{"UTF-32BE", 4, true};

constexpr char16_t invalid = 0xd800;

// Windows-1252 differs from Unicode only in the bytes from 0x80 to 0x9f.
constexpr std::array<char16_t, 32> windows_1252_from_0x80{
    u'€', invalid, u'‚',    u'ƒ', u'„',    u'…',    u'†', u'‡',    u'ˆ', u'‰', u'Š',
    u'‹', u'Œ',    invalid, u'Ž', invalid, invalid, u'‘', u'’',    u'“', u'”', u'•',
    u'–', u'—',    u'˜',    u'™', u'š',    u'›',    u'œ', invalid, u'ž', u'Ÿ'};

char32_t take_unit(std::string_view& bytes, const Encoding& encoding) {
  if (bytes.size() < encoding.unit_bytes) return invalid;
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding.unit_bytes; ++i) {
    const char byte = bytes[encoding.is_big_endian ? i : encoding.unit_bytes - 1 - i];
    unit = unit << 8U | static_cast<unsigned char>(byte);
  }
  bytes.remove_prefix(encoding.unit_bytes);
  return unit;
}

char32_t take_character(std::string_view& bytes, const Encoding& encoding) {
  const char32_t unit = take_unit(bytes, encoding);
  if (encoding.unit_bytes == 1 && unit >= 0x80 && unit < 0xa0)
    return windows_1252_from_0x80[unit - 0x80];
  if (encoding.unit_bytes != 2 || unit < 0xd800 || unit >= 0xdc00) return unit;
  const char32_t low = take_unit(bytes, encoding);
  return low >= 0xdc00 && low < 0xe000 ? 0x10000 + ((unit - 0xd800) << 10U) + (low - 0xdc00)
                                       : invalid;
}

std::string to_utf8(std::string_view bytes, const Encoding& encoding, const std::string& file) {
  std::string text;
  text.reserve(bytes.size() / encoding.unit_bytes);
  while (!bytes.empty()) {
    const std::string character = utf8_of(take_character(bytes, encoding));
    if (character.empty()) {
      throw InputError(
          file, line_at(text, text.size()),
          std::string("neither UTF-8 nor valid ") + encoding.name + "; save the file as UTF-8");
    }
    text += character;
  }
  return text;
}

// By its mark, or by the zero bytes that ASCII characters have in UTF-16.
std::optional<Encoding> wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return utf32_little;
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return utf32_big;
  if (bytes.starts_with("\xff\xfe")) return utf16_little;
  if (bytes.starts_with("\xfe\xff")) return utf16_big;
  std::size_t even = 0;
  std::size_t odd = 0;
  const std::size_t sampled = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < sampled; ++i) (i % 2 == 0 ? even : odd) += bytes[i] == '\0' ? 1 : 0;
  if (8 * std::max(even, odd) <= sampled || 4 * std::min(even, odd) > std::max(even, odd))
    return std::nullopt;
  return odd > even ? utf16_little : utf16_big;
}

struct Utf8Survey {
  bool has_multibyte = false;
  std::size_t first_invalid = std::string_view::npos;
};

Utf8Survey survey(std::string_view bytes) {
  Utf8Survey found;
  unsigned char all_bits = 0;
  for (const char c : bytes) all_bits |= static_cast<unsigned char>(c);
  if (all_bits < 0x80) return found;
  const auto* data = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
  for (std::size_t i = 0; i < bytes.size();) {
    utf8proc_int32_t code = 0;
    const auto length =
        utf8proc_iterate(data + i, static_cast<utf8proc_ssize_t>(bytes.size() - i), &code);
    if (length < 0) found.first_invalid = std::min(found.first_invalid, i);
    found.has_multibyte = found.has_multibyte || length > 1;
    i += length < 0 ? 1 : static_cast<std::size_t>(length);
  }
  return found;
}

// Windows-1252 is a fair guess for bytes that are not UTF-8, unless XML declares something else.
void refuse_declared_encoding(std::string_view bytes, const std::string& file) {
  const std::string_view declaration =
      bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200));
  const std::size_t begin = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (!declaration.starts_with("<?xml") || begin == npos) return;
  const std::string_view rest = declaration.substr(begin + 1);
  const std::string_view name = rest.substr(0, rest.find(declaration[begin]));
  const std::string lower = ascii_lower(name);
  if (lower.starts_with("utf") ||
      is_among(lower, "iso-8859-1 iso8859-1 latin1 latin-1 windows-1252 cp1252 us-ascii ascii"))
    return;
  throw InputError(file, 1,
                   "this XML is in the encoding " + in_quotes(name) +
                       ", which tfvs does not decode; save it as UTF-8, for example with iconv");
}

void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t length = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // CR CR LF is what a second conversion to CRLF leaves.
    const std::string_view rest = std::string_view(text).substr(i);
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[length++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(length);
}

}  // namespace

std::string decode(std::string bytes, const std::string& file,
                   const std::function<void(const std::string&)>& note) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\x1f\x8b") ||
      bytes.starts_with("\3757zXZ") || bytes.starts_with("\x28\xb5\x2f\xfd") ||
      bytes.substr(0, 10).ends_with("1AY&SY")) {
    throw InputError(file, 0,
                     "this is a workbook, or compressed otherwise than once by gzip; unpack it, or "
                     "save it as CSV");
  }
  if (const auto encoding = wide_encoding(bytes)) bytes = to_utf8(bytes, *encoding, file);
  unify_line_ends(bytes);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    throw InputError(file, line_at(bytes, zero), "a zero byte: this is not a text file");
  }
  if (const Utf8Survey found = survey(bytes); found.first_invalid != std::string_view::npos) {
    refuse_declared_encoding(bytes, file);
    const std::size_t line = line_at(bytes, found.first_invalid);
    // Either reading of a mixed file would split some name in two.
    if (found.has_multibyte)
      throw InputError(file, line, "not UTF-8, though other parts of the file are");
    bytes = to_utf8(bytes, windows_1252, file);
    if (note)
      note(file + ": line " + std::to_string(line) +
           " is not UTF-8; reading the file as Windows-1252");
  }
  while (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  // The end-of-file mark of DOS.
  if (bytes.ends_with('\x1a')) bytes.pop_back();
  return bytes;
}

bool is_utf8(std::string_view bytes) {
  return survey(bytes).first_invalid == std::string_view::npos;
}

std::string utf8_of(std::uint64_t code) {
  const auto point = static_cast<utf8proc_int32_t>(std::min<std::uint64_t>(code, 0x110000));
  if (!utf8proc_codepoint_valid(point)) return "";
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = static_cast<std::size_t>(utf8proc_encode_char(point, bytes.data()));
  return {reinterpret_cast<const char*>(bytes.data()), length};
}

std::string folded(std::string_view name) {
  const std::string terminated(name);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> mapped(
      utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(terminated.c_str())),
      std::free);
  std::string key = mapped ? reinterpret_cast<const char*>(mapped.get()) : terminated;
  std::erase_if(key, [](char c) { return c == ' ' || c == '\t'; });
  if (key.ends_with('.')) key.pop_back();
  return key;
}

}  // namespace tfvs::io
