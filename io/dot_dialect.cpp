#include "tfvs/io/dot_dialect.hpp"

#include <algorithm>
#include <array>
#include <cctype>

namespace tfvs {
namespace {

// Boost's parser recurses once per level.
constexpr std::size_t max_nesting = 200;
constexpr std::size_t unclosed = std::string_view::npos;

bool is_ascii(char c) {
  return static_cast<unsigned char>(c) < 0x80;
}

bool is_name_character(char c) {
  return !is_ascii(c) || std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

std::size_t quoted_length(std::string_view text) {
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text[i] == '"') return i + 1;
    if (text[i] == '\\') ++i;
  }
  return unclosed;
}

std::size_t html_length(std::string_view text) {
  for (std::size_t i = 0, depth = 0; i < text.size(); ++i) {
    if (text[i] == '<') ++depth;
    if (text[i] == '>' && --depth == 0) return i + 1;
  }
  return unclosed;
}

// Zero if the text begins with neither.
std::size_t space_or_comment_length(std::string_view text) {
  if (text.starts_with("//") || text.starts_with('#'))
    return std::min(text.find('\n'), text.size());
  if (text.starts_with("/*")) {
    const std::size_t end = text.find("*/", 2);
    return end == unclosed ? unclosed : end + 2;
  }
  if (text.starts_with("\u00a0")) return 2;
  return std::isspace(static_cast<unsigned char>(text[0])) != 0 ? 1 : 0;
}

std::size_t token_length(std::string_view text) {
  if (text[0] == '"') return quoted_length(text);
  if (text[0] == '<') return html_length(text);
  std::size_t length = 0;
  while (length < text.size() && is_name_character(text[length]) &&
         !text.substr(length).starts_with("\u00a0"))
    ++length;
  return std::max<std::size_t>(length, 1);
}

}  // namespace

std::string in_boost_dialect(const Source& source) {
  std::string_view rest = source.text;
  const auto fail = [&](const std::string& cause) {
    source.fail(1 + static_cast<std::size_t>(std::count(source.text.begin(), rest.begin(), '\n')),
                cause);
  };
  std::string text;
  std::array<std::string_view, 2> before;
  std::size_t depth = 0;
  for (std::size_t length = 0; !rest.empty(); rest.remove_prefix(length)) {
    const std::size_t skipped = space_or_comment_length(rest);
    length = skipped > 0 ? skipped : token_length(rest);
    if (length == unclosed) fail("not valid DOT: a quotation or comment is not closed");
    if (skipped > 0) {
      text += ' ';
      continue;
    }
    const std::string_view token = rest.substr(0, length);
    if (token == "}" && depth-- == 0) fail("not valid DOT: this brace closes nothing");
    if (token == "{") {
      const auto is_keyword = [](std::string_view word) { return ascii_lower(word) == "subgraph"; };
      if (depth > 0 && std::ranges::none_of(before, is_keyword)) text += " subgraph ";
      if (++depth > max_nesting) fail("braces are nested too deeply");
      before = {};
    }
    const bool needs_quotes = is_name_character(token[0]) && !std::ranges::all_of(token, is_ascii);
    text += needs_quotes ? '"' + std::string(token) + '"' : std::string(token);
    before = {before[1], token};
  }
  if (depth > 0) fail("truncated DOT: a closing brace is missing");
  return text;
}

}  // namespace tfvs
