#pragma once

#include <string_view>
#include <vector>

#include "tfvs/statement/syntax/text.hpp"

namespace tfvs::statement {

struct Token {
  /// Keywords count as symbols.
  enum class Kind { number, name, string, symbol, end };

  Kind kind;
  /// The token's text. A string comes without its quotation marks.
  std::string_view text;
  Span span;
};

/// The tokens in `range`, which point into `source`. The last token has the kind `end`.
std::vector<Token> tokens_of(const StatementText& source, Span range);

}  // namespace tfvs::statement
