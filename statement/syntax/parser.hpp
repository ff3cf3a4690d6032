#pragma once

// The parser for Python's expressions, as far as statements use them. It does not resolve names.

#include <string>
#include <vector>

#include "tfvs/statement/syntax/text.hpp"

namespace tfvs::statement {

struct Syntax {
  enum class Kind {
    number,
    name,
    string,
    /// `text` applied to one or two parts; "and" and "or" to more; "if" to test, then and else.
    operation,
    /// Operands, with a `relation` between each two.
    chain,
    relation,
    /// The name, and then the arguments.
    call,
    /// In braces: members, or one generator.
    set,
    /// Clauses, and then the element.
    generator,
    /// The variable's name, and what it runs over.
    for_clause,
    if_clause,
  };

  Kind kind;
  Span span;
  std::string text{};
  std::vector<Syntax> parts{};
  std::size_t height = 1;
};

/// Parses a range of the text, or throws InputError. The tree's height is bounded, so that a
/// recursive walk cannot overrun the stack.
Syntax parse_syntax(const StatementText& source, Span range);

}  // namespace tfvs::statement
