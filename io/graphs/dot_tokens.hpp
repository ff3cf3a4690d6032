#pragma once

#include <string>

#include "tfvs/io/source.hpp"

namespace tfvs::io {

/// Splits a DOT file into tokens, one at a time, by the same rules as Graphviz's scanner.
class DotTokens {
 public:
  explicit DotTokens(const Source& source)
      : source_(source), rest_(source.text), progress_(source.options, source.text) {
    advance();
  }

  std::size_t line() const { return line_; }
  /// Returns the first line so far with an unquoted name such as 2b, which DOT reads as the two
  /// tokens 2 and b. Returns 0 if there is no such line.
  std::size_t split_name_line() const { return split_name_line_; }
  bool at_end() const { return kind_ == Kind::end; }
  bool at_id() const { return kind_ == Kind::bare || is_quoted(); }
  bool at_html() const { return kind_ == Kind::html; }
  /// Returns whether the next token is `symbol`, which is punctuation or a keyword in lower case.
  bool at(std::string_view symbol) const { return kind_ == Kind::symbol && text_ == symbol; }

  bool take(std::string_view symbol);
  void expect(std::string_view symbol);
  /// Consumes a DOT identifier, and returns its text without quotation marks. Quoted strings with +
  /// between them, as in "a" + "b", are joined into one identifier.
  std::string take_id();

  [[noreturn]] void fail_expecting(const std::string& wanted) const;

 private:
  enum class Kind { end, symbol, bare, quoted, html };

  bool is_quoted() const { return kind_ == Kind::quoted || kind_ == Kind::html; }
  void advance();
  void skip(std::size_t length);
  void skip_spaces_and_comments();
  void scan_quoted();
  void scan_html();
  void scan_bare();

  const Source& source_;
  std::string_view rest_;
  ReadProgress progress_;
  std::size_t line_ = 1;
  std::size_t split_name_line_ = 0;
  Kind kind_ = Kind::end;
  std::string text_;
};

}  // namespace tfvs::io
