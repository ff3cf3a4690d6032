#include "tfvs/io/graphs/dot_tokens.hpp"

#include <algorithm>
#include <cctype>

#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Graphviz takes this for a letter. It comes from pasting, and would make twins of equal names.
constexpr std::string_view no_break_space = "\u00a0";

std::size_t name_length(std::string_view text) {
  if (is_digit(text[0])) return 0;
  std::size_t length = 0;
  for (; length < text.size() && !text.substr(length).starts_with(no_break_space); ++length) {
    const auto c = static_cast<unsigned char>(text[length]);
    if (c < 0x80 && std::isalnum(c) == 0 && c != '_') break;
  }
  return length;
}

std::size_t numeral_length(std::string_view text) {
  std::size_t length = text.starts_with('-') ? 1 : 0;
  bool has_point = false;
  bool has_digit = false;
  for (; length < text.size(); ++length) {
    if (!is_digit(text[length]) && (text[length] != '.' || std::exchange(has_point, true))) break;
    has_digit |= is_digit(text[length]);
  }
  return has_digit ? length : 0;
}

bool is_keyword(const std::string& word) {
  return word == "graph" || word == "digraph" || word == "subgraph" || word == "node" ||
         word == "edge" || word == "strict";
}

}  // namespace

bool DotTokens::take(std::string_view symbol) {
  if (!at(symbol)) return false;
  advance();
  return true;
}

void DotTokens::expect(std::string_view symbol) {
  if (!take(symbol)) fail_expecting("`" + std::string(symbol) + "`");
}

std::string DotTokens::take_id() {
  if (!at_id()) fail_expecting("a name");
  const bool joins = is_quoted();
  std::string id = std::move(text_);
  for (advance(); joins && take("+"); advance()) {
    if (!is_quoted()) fail_expecting("quoted text");
    id += text_;
  }
  return id;
}

void DotTokens::fail_expecting(const std::string& wanted) const {
  source_.fail(line_, at_end() ? "truncated DOT: " + wanted + " is missing"
                               : "not valid DOT: expected " + wanted + ", not " + in_quotes(text_));
}

void DotTokens::skip(std::size_t length) {
  line_ += static_cast<std::size_t>(std::ranges::count(rest_.substr(0, length), '\n'));
  rest_.remove_prefix(std::min(length, rest_.size()));
}

void DotTokens::skip_spaces_and_comments() {
  while (!rest_.empty()) {
    if (rest_.starts_with("//") || rest_.starts_with('#')) {
      skip(rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      if (end == npos) source_.fail(line_, "not valid DOT: a comment is not closed");
      skip(end + 2);
    } else if (rest_.starts_with(no_break_space)) {
      skip(no_break_space.size());
    } else if (std::isspace(static_cast<unsigned char>(rest_[0])) != 0) {
      skip(1);
    } else {
      return;
    }
  }
}

void DotTokens::advance() {
  skip_spaces_and_comments();
  progress_.reach(rest_.data());
  text_.clear();
  if (rest_.empty()) {
    kind_ = Kind::end;
  } else if (rest_[0] == '"') {
    scan_quoted();
  } else if (rest_[0] == '<') {
    scan_html();
  } else {
    scan_bare();
  }
}

// A backslash hides a quotation mark or a line end. Any other stays, for labels to interpret.
void DotTokens::scan_quoted() {
  kind_ = Kind::quoted;
  for (std::size_t i = 1; i < rest_.size(); ++i) {
    if (rest_[i] == '"') return skip(i + 1);
    const std::string_view pair = rest_.substr(i, 2);
    if (pair == "\\\"" || pair == "\\\n" || pair == "\\\\") {
      text_ += pair[1] == '"' ? "\"" : pair[1] == '\n' ? "" : pair;
      ++i;
    } else {
      text_ += rest_[i];
    }
  }
  source_.fail(line_, "not valid DOT: a quotation is not closed");
}

void DotTokens::scan_html() {
  kind_ = Kind::html;
  for (std::size_t i = 0, depth = 0; i < rest_.size(); ++i) {
    if (rest_[i] == '<') ++depth;
    if (rest_[i] != '>' || --depth > 0) continue;
    text_ = rest_.substr(1, i - 1);
    return skip(i + 1);
  }
  source_.fail(line_, "not valid DOT: a `<` is not closed");
}

void DotTokens::scan_bare() {
  const std::size_t numeral = numeral_length(rest_);
  const std::size_t length = std::max(numeral, name_length(rest_));
  const bool is_arrow = rest_.starts_with("->") || rest_.starts_with("--");
  text_ = rest_.substr(0, is_arrow ? 2 : std::max<std::size_t>(length, 1));
  const std::string lower = ascii_lower(text_);
  kind_ = length == 0 || is_keyword(lower) ? Kind::symbol : Kind::bare;
  if (kind_ == Kind::symbol) text_ = lower;
  skip(text_.size());
  if (numeral > 0 && !rest_.empty() && (name_length(rest_) > 0 || rest_[0] == '.') &&
      split_name_line_ == 0)
    split_name_line_ = line_;
}

}  // namespace tfvs::io
