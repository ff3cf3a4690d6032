#pragma once

#include <cstddef>
#include <memory>
#include <string>

namespace tfvs::statement {

struct Definition;
struct StatementText;

/// The last of some definitions, which leads to the earlier ones. Null if there are none.
using Definitions = std::shared_ptr<const Definition>;

/// A range of bytes in a statement's text.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// The text that holds the range, which may be a definition's. Null means the statement's own.
  const StatementText* in = nullptr;
};

/// A statement as it was written.
struct StatementText {
  std::string text;
  /// Where the statement came from, such as "--where" or "claims.toml:12". May be empty.
  std::string origin{};
  /// Where the files that the statement names are looked for. Empty for the working directory.
  std::string directory{};
  /// The definitions that the text may use.
  Definitions definitions{};

  /// The text of `span`, on one line.
  std::string at(Span span) const;
  /// Throws InputError with the cause, the line and a caret under `span`, and then the hint.
  [[noreturn]] void fail(Span span, const std::string& cause, const std::string& hint = "") const;
};

}  // namespace tfvs::statement
