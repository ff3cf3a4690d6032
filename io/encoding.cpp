#include "tfvs/io/encoding.hpp"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <memory>

#include "tfvs/core/error.hpp"

namespace tfvs {
namespace {

using namespace std::string_view_literals;

std::size_t line_at(std::string_view text, std::size_t offset) {
  return 1 + static_cast<std::size_t>(std::count(text.begin(), text.begin() + offset, '\n'));
}

std::string to_utf8(std::string& bytes, const char* encoding, const std::string& file) {
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(file, 0, std::string("this system cannot read ") + encoding);
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text(3 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter.get(), &from, &unread, &to, &room);
  text.resize(text.size() - room);
  if (unread != 0) {
    throw InputError(
        file, line_at(text, text.size()),
        std::string("neither UTF-8 nor valid ") + encoding + "; save the file as UTF-8");
  }
  return text;
}

// By its mark, or by the zero bytes that ASCII characters have in UTF-16.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xfe\xff"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  std::size_t even = 0;
  std::size_t odd = 0;
  const std::size_t sampled = std::min<std::size_t>(bytes.size(), 4096);
  for (std::size_t i = 0; i < sampled; ++i) (i % 2 == 0 ? even : odd) += bytes[i] == '\0' ? 1 : 0;
  if (8 * std::max(even, odd) <= sampled || 4 * std::min(even, odd) > std::max(even, odd))
    return nullptr;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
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
  if (const char* encoding = wide_encoding(bytes)) bytes = to_utf8(bytes, encoding, file);
  unify_line_ends(bytes);
  if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
    throw InputError(file, line_at(bytes, zero), "a zero byte: this is not a text file");
  }
  if (const Utf8Survey found = survey(bytes); found.first_invalid != std::string_view::npos) {
    const std::size_t line = line_at(bytes, found.first_invalid);
    // Either reading of a mixed file would split some name in two.
    if (found.has_multibyte)
      throw InputError(file, line, "not UTF-8, though other parts of the file are");
    bytes = to_utf8(bytes, "WINDOWS-1252", file);
    if (note)
      note(file + ": line " + std::to_string(line) +
           " is not UTF-8; reading the file as Windows-1252");
  }
  while (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  // The end-of-file mark of DOS.
  if (bytes.ends_with('\x1a')) bytes.pop_back();
  return bytes;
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

}  // namespace tfvs
