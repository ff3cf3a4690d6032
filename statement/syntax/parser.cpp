#include "tfvs/statement/syntax/parser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "tfvs/statement/syntax/tokens.hpp"

namespace tfvs::statement {
namespace {

using Kind = Syntax::Kind;

constexpr std::size_t max_height = 200;
constexpr std::size_t max_bytes = 100'000;

// The operators that group from the left, and how tightly each binds.
constexpr std::array<std::pair<std::string_view, int>, 9> binding{
    {{"|", 1}, {"^", 2}, {"&", 3}, {"+", 4}, {"-", 4}, {"*", 5}, {"/", 5}, {"//", 5}, {"%", 5}}};

template <class... Parts>
std::vector<Syntax> list_of(Parts&&... parts) {
  std::vector<Syntax> list;
  (list.push_back(std::forward<Parts>(parts)), ...);
  return list;
}

class Parser {
 public:
  Parser(const StatementText& source, Span range)
      : source_(source), tokens_(tokens_of(source, range)) {}

  Syntax whole() {
    Syntax tree = expression();
    if (sees("for")) fail("a loop has to stand in all(), any(), sum(), min(), max() or braces");
    if (sees(")") || sees("}") || sees("]")) fail("this has no matching opening bracket");
    if (token().kind != Token::Kind::end) fail("an operator is missing before this");
    return tree;
  }

 private:
  const Token& token() const { return tokens_[at_]; }
  bool sees(std::string_view symbol, std::size_t ahead = 0) const {
    return tokens_[at_ + ahead].kind == Token::Kind::symbol && tokens_[at_ + ahead].text == symbol;
  }
  bool takes(std::string_view symbol) {
    if (!sees(symbol)) return false;
    ++at_;
    return true;
  }
  void expect(const std::string& symbol) {
    if (!takes(symbol)) fail("`" + symbol + "` is missing here");
  }
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(token().span, cause); }

  // From the token `first` to the last one taken.
  Syntax node(Kind kind, std::size_t first, std::string_view text, std::vector<Syntax> parts = {}) {
    Syntax made{kind,
                {tokens_[first].span.begin, tokens_[at_ - 1].span.end, &source_},
                std::string(text),
                std::move(parts)};
    for (const Syntax& part : made.parts) made.height = std::max(made.height, part.height + 1);
    // Each clause of a loop is one more level when it runs.
    if (kind == Kind::generator) made.height += made.parts.size();
    if (made.height > max_height) refuse_depth();
    return made;
  }

  [[noreturn]] void refuse_depth() const {
    fail("this is nested too deeply: the limit is " + std::to_string(max_height) + " levels");
  }

  Syntax nested(Syntax (Parser::*rule)()) {
    if (++depth_ > max_height) refuse_depth();
    Syntax tree = (this->*rule)();
    --depth_;
    return tree;
  }

  Syntax expression() {
    const std::size_t first = at_;
    Syntax value = disjunction();
    if (!takes("if")) return value;
    Syntax test = disjunction();
    expect("else");
    Syntax otherwise = nested(&Parser::expression);
    return node(Kind::operation, first, "if",
                list_of(std::move(test), std::move(value), std::move(otherwise)));
  }

  Syntax joined(std::string_view word, Syntax (Parser::*operand)()) {
    const std::size_t first = at_;
    std::vector<Syntax> parts = list_of((this->*operand)());
    while (takes(word)) parts.push_back((this->*operand)());
    return parts.size() == 1 ? std::move(parts[0])
                             : node(Kind::operation, first, word, std::move(parts));
  }

  Syntax disjunction() { return joined("or", &Parser::conjunction); }
  Syntax conjunction() { return joined("and", &Parser::negation); }

  Syntax negation() {
    const std::size_t first = at_;
    if (!takes("not")) return comparison();
    return node(Kind::operation, first, "not", list_of(nested(&Parser::negation)));
  }

  std::string_view takes_relation() {
    for (const std::string_view symbol : {"<", "<=", ">", ">=", "==", "!=", "in"}) {
      if (takes(symbol)) return symbol;
    }
    if (!sees("not") || !sees("in", 1)) return "";
    at_ += 2;
    return "not in";
  }

  Syntax comparison() {
    const std::size_t first = at_;
    std::vector<Syntax> parts = list_of(arithmetic(1));
    while (true) {
      const std::size_t start = at_;
      const std::string_view relation = takes_relation();
      if (relation.empty()) break;
      parts.push_back(node(Kind::relation, start, relation));
      parts.push_back(arithmetic(1));
    }
    return parts.size() == 1 ? std::move(parts[0]) : node(Kind::chain, first, "", std::move(parts));
  }

  Syntax arithmetic(int loosest) {
    const std::size_t first = at_;
    Syntax left = signed_power();
    while (true) {
      const auto* const next =
          std::ranges::find_if(binding, [&](const auto& one) { return sees(one.first); });
      if (next == binding.end() || next->second < loosest) return left;
      ++at_;
      Syntax right = arithmetic(next->second + 1);
      left = node(Kind::operation, first, next->first, list_of(std::move(left), std::move(right)));
    }
  }

  Syntax signed_power() {
    const std::size_t first = at_;
    if (takes("-") || takes("+")) {
      return node(Kind::operation, first, tokens_[first].text,
                  list_of(nested(&Parser::signed_power)));
    }
    Syntax base = atom();
    if (!takes("**")) return base;
    Syntax exponent = nested(&Parser::signed_power);
    return node(Kind::operation, first, "**", list_of(std::move(base), std::move(exponent)));
  }

  Syntax atom() {
    const std::size_t first = at_;
    if (takes("{")) return node(Kind::set, first, "", items_until("}"));
    if (takes("(") || takes("[")) return bracketed(first);
    const Token::Kind kind = token().kind;
    if (kind == Token::Kind::end)
      fail(at_ == 0 ? "the statement is empty" : "the statement ends too early");
    if (kind == Token::Kind::symbol) fail("a value is missing before this");
    const std::string_view text = tokens_[at_++].text;
    if (kind != Token::Kind::name) {
      return node(kind == Token::Kind::number ? Kind::number : Kind::string, first, text);
    }
    Syntax name = node(Kind::name, first, text);
    if (!takes("(")) return name;
    std::vector<Syntax> parts = items_until(")");
    parts.insert(parts.begin(), std::move(name));
    return node(Kind::call, first, text, std::move(parts));
  }

  Syntax bracketed(std::size_t first) {
    const bool round = tokens_[first].text == "(";
    Syntax inner = item();
    if (sees(",") || (!round && inner.kind != Kind::generator)) {
      source_.fail(tokens_[first].span, "there are no lists or tuples; a set is written {u, v}");
    }
    expect(round ? ")" : "]");
    return inner;
  }

  std::vector<Syntax> items_until(const std::string& closing) {
    std::vector<Syntax> items;
    while (!takes(closing)) {
      items.push_back(item());
      if (!takes(",") && !sees(closing)) expect(closing);
    }
    return items;
  }

  // An expression, with any loops after it.
  Syntax item() {
    const std::size_t first = at_;
    Syntax element = nested(&Parser::expression);
    if (!sees("for")) return element;
    std::vector<Syntax> parts;
    while (sees("for") || sees("if")) parts.push_back(clause());
    parts.push_back(std::move(element));
    return node(Kind::generator, first, "", std::move(parts));
  }

  Syntax clause() {
    const std::size_t first = at_;
    if (takes("if")) return node(Kind::if_clause, first, "", list_of(nested(&Parser::disjunction)));
    expect("for");
    if (token().kind != Token::Kind::name) fail("the name of a variable is missing here");
    ++at_;
    Syntax variable = node(Kind::name, first + 1, tokens_[first + 1].text);
    if (sees(",")) fail("a loop has one variable; write `for u in V for v in V`");
    expect("in");
    Syntax range = nested(&Parser::disjunction);
    return node(Kind::for_clause, first, "", list_of(std::move(variable), std::move(range)));
  }

  const StatementText& source_;
  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Syntax parse_syntax(const StatementText& source, Span range) {
  if (source.text.size() > max_bytes) {
    source.fail({max_bytes, max_bytes},
                "a statement has at most " + std::to_string(max_bytes) + " characters");
  }
  return Parser(source, range).whole();
}

}  // namespace tfvs::statement
