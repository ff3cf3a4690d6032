#include "tfvs/statement/syntax/text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::statement {
namespace {

// Bytes shown on each side of the caret.
constexpr std::size_t context = 70;

std::string shown(std::string part) {
  std::ranges::replace(part, '\t', ' ');
  return io::printable(part);
}

std::size_t width_of(const std::string& line) {
  return static_cast<std::size_t>(
      std::ranges::count_if(line, [](unsigned char c) { return (c & 0xc0U) != 0x80; }));
}

}  // namespace

std::string StatementText::at(Span span) const {
  if (span.in != nullptr && span.in != this) return span.in->at(span);
  std::string line;
  bool at_line_start = false;
  for (const char c : text.substr(span.begin, span.end - span.begin)) {
    const bool is_break = c == '\n' || c == '\r';
    if (at_line_start && (is_break || c == ' ' || c == '\t')) continue;
    at_line_start = is_break;
    line += is_break ? ' ' : c;
  }
  return shown(line);
}

void StatementText::fail(Span span, const std::string& cause, const std::string& hint) const {
  if (span.in != nullptr && span.in != this) span.in->fail(span, cause, hint);
  const std::size_t line_begin = span.begin == 0 ? 0 : text.rfind('\n', span.begin - 1) + 1;
  const std::size_t line_end = std::min(text.find_first_of("\r\n", span.begin), text.size());
  const std::size_t from = std::max(line_begin + context, span.begin) - context;
  const std::size_t to = std::min(line_end, span.begin + context);
  const std::size_t marked_to = std::min(span.end, to);
  const std::string before =
      (from > line_begin ? "..." : "") + shown(text.substr(from, span.begin - from));
  const std::string marked = shown(text.substr(span.begin, marked_to - span.begin));
  const std::string after =
      shown(text.substr(marked_to, to - marked_to)) + (to < line_end ? "..." : "");
  throw InputError(fmt::format("{}{}\n  {}{}{}\n  {}{}{}", origin.empty() ? "" : origin + ": ",
                               cause, before, marked, after, std::string(width_of(before), ' '),
                               std::string(std::max<std::size_t>(width_of(marked), 1), '^'),
                               hint.empty() ? "" : "\n" + hint));
}

}  // namespace tfvs::statement
