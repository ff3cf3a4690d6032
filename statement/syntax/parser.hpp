#pragma once

// Parses statements, which are written in a subset of Python's expressions. The parser does not
// resolve names.

#include <string>
#include <vector>

#include "tfvs/statement/syntax/text.hpp"

namespace tfvs::statement {

struct Syntax {
  enum class Kind {
    number,
    name,
    string,
    /// The operator in `text`, applied to one or two `parts`. "and" and "or" may have more parts.
    /// The parts of "if" are the test, the value if true and the value if false.
    operation,
    /// One or more comparisons, such as `a < b <= c`. `parts` has the operands, with a node of the
    /// kind `relation` between each two.
    chain,
    relation,
    /// A function call. `parts` has the function's name, and then the arguments.
    call,
    /// A set in braces. `parts` has the members, or a single generator expression.
    set,
    /// A generator expression, such as `x for v in S if c`. `parts` has the `for` and `if` clauses,
    /// and then the element x.
    generator,
    /// A clause `for v in S`. `parts` has the variable's name, and then what the variable runs
    /// over.
    for_clause,
    if_clause,
  };

  Kind kind;
  Span span;
  std::string text{};
  std::vector<Syntax> parts{};
  std::size_t height = 1;
};

/// Parses the bytes `range` of `source` as an expression, or throws InputError. The height of the
/// tree is limited, so that a recursive walk cannot overrun the stack.
Syntax parse_syntax(const StatementText& source, Span range);

}  // namespace tfvs::statement
