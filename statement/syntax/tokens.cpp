#include "tfvs/statement/syntax/tokens.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tfvs/statement/syntax/absent_python.hpp"

namespace tfvs::statement {
namespace {

constexpr std::array<std::string_view, 7> keywords{"and", "or", "not", "in", "if", "else", "for"};

// The longer ones first.
constexpr std::array<std::string_view, 23> symbols{"**", "//", "<=", ">=", "==", "!=", "<", ">",
                                                   "+",  "-",  "*",  "/",  "%",  "|",  "&", "^",
                                                   "(",  ")",  "{",  "}",  "[",  "]",  ","};

// What other languages and papers write.
constexpr std::array<std::pair<std::string_view, const char*>, 12> foreign{{
    {"&&", "and"},
    {"||", "or"},
    {"=>", "implies(a, b)"},
    {"->", "beats(u, v) or implies(a, b)"},
    {"=<", "<="},
    {"<>", "!="},
    {"≤", "<="},
    {"≥", ">="},
    {"≠", "!="},
    {"−", "-"},
    {"=", "=="},
    {"!", "not"},
}};

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

bool is_name_part(char c) {
  return is_digit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

class Scanner {
 public:
  Scanner(const StatementText& source, Span range)
      : source_(source),
        text_(std::string_view(source.text).substr(0, range.end)),
        at_(range.begin),
        last_end_(range.begin) {}

  Token next() {
    skip_space();
    if (at_ == text_.size()) return {Token::Kind::end, "", {last_end_, last_end_}};
    const char first = text_[at_];
    if (is_quote(at_)) return string(at_);
    if (first == 'r' && is_quote(at_ + 1)) return string(at_ + 1);
    if (is_digit(first) || (first == '.' && is_digit(peek(at_ + 1)))) return number();
    return is_name_part(first) ? word() : symbol();
  }

 private:
  char peek(std::size_t place) const { return place < text_.size() ? text_[place] : '\0'; }
  bool is_quote(std::size_t place) const { return peek(place) == '"' || peek(place) == '\''; }

  void skip_space() {
    while (true) {
      at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
      if (peek(at_) != '#') return;
      at_ = std::min(text_.find('\n', at_), text_.size());
    }
  }

  Token take(Token::Kind kind, std::size_t end) {
    const std::size_t begin = std::exchange(at_, last_end_ = end);
    return {kind, text_.substr(begin, end - begin), {begin, end}};
  }

  // There are no escapes, since digraph6 uses the backslash as a letter.
  Token string(std::size_t opening) {
    const std::size_t closing = text_.find(text_[opening], opening + 1);
    if (closing == std::string_view::npos) {
      source_.fail({opening, opening + 1}, "this quotation mark is never closed");
    }
    Token token = take(Token::Kind::string, closing + 1);
    token.text = text_.substr(opening + 1, closing - opening - 1);
    return token;
  }

  Token number() {
    std::size_t end = at_;
    while (is_name_part(peek(end)) || peek(end) == '.' ||
           ((peek(end) == '-' || peek(end) == '+') && (text_[end - 1] | 0x20) == 'e')) {
      ++end;
    }
    return take(Token::Kind::number, end);
  }

  Token word() {
    std::size_t end = at_;
    while (is_name_part(peek(end))) ++end;
    Token token = take(Token::Kind::name, end);
    last_word_ = token.text;
    has_seen_lambda_ |= token.text == "lambda";
    if (std::ranges::count(keywords, token.text) > 0) token.kind = Token::Kind::symbol;
    return token;
  }

  Token symbol() {
    const std::string_view rest = text_.substr(at_);
    if (const auto hint = hint_for_python(last_word_, has_seen_lambda_, rest))
      source_.fail({at_, at_ + hint->length}, hint->text);
    const auto* const known =
        std::ranges::find_if(symbols, [&](std::string_view one) { return rest.starts_with(one); });
    const std::size_t length = known == symbols.end() ? 0 : known->size();
    for (const auto& [written, meant] : foreign) {
      if (written.size() > length && rest.starts_with(written)) {
        source_.fail({at_, at_ + written.size()}, std::string("write this as ") + meant);
      }
    }
    if (length > 0) return take(Token::Kind::symbol, at_ + length);
    std::size_t end = at_ + 1;
    while ((static_cast<unsigned char>(peek(end)) & 0xc0U) == 0x80) ++end;
    source_.fail({at_, end}, "this character has no meaning in a statement");
  }

  const StatementText& source_;
  std::string_view text_;
  std::size_t at_;
  std::size_t last_end_;
  std::string_view last_word_;
  bool has_seen_lambda_ = false;
};

}  // namespace

std::vector<Token> tokens_of(const StatementText& source, Span range) {
  Scanner scanner(source, range);
  std::vector<Token> tokens{scanner.next()};
  while (tokens.back().kind != Token::Kind::end) tokens.push_back(scanner.next());
  return tokens;
}

}  // namespace tfvs::statement
