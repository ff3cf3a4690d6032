#pragma once

#include <string_view>
#include <vector>

#include "tfvs/statement/syntax/text.hpp"

namespace tfvs::statement {

struct Token {
  /// The kinds of token. Keywords such as `and` have the kind `symbol`, as operators do.
  enum class Kind { number, name, string, symbol, end };

  Kind kind;
  /// The token's text. A string comes without its quotation marks.
  std::string_view text;
  Span span;
};

/// Splits the bytes `range` of `source` into tokens, whose texts point into `source`. The last
/// token has the kind `end`.
std::vector<Token> tokens_of(const StatementText& source, Span range);

}  // namespace tfvs::statement
