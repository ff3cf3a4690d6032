#pragma once

#include <cstddef>
#include <memory>
#include <string>

#include "tfvs/core/digraph_class.hpp"

namespace tfvs::statement {

struct Definition;
struct StatementText;

/// A linked list of the user's definitions. It points to the latest definition, which leads to the
/// earlier definitions. Null is the empty list.
using Definitions = std::shared_ptr<const Definition>;

/// A range of bytes in a statement's text.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// The text in which `begin` and `end` are byte offsets. Null means the user's statement itself.
  /// Otherwise it is another text, such as that of a `--define` that the statement uses.
  const StatementText* in = nullptr;
};

/// The text of a statement as the user wrote it, with what is needed to resolve its names and to
/// report errors in it.
struct StatementText {
  std::string text;
  /// Where the statement came from, such as "--where" or "claims.toml:12". May be empty.
  std::string origin{};
  /// The directory in which the files that the statement names are looked for. Empty means the
  /// working directory.
  std::string directory{};
  /// The user's named expressions, as from `--define`, that the statement may use.
  Definitions definitions{};
  /// The class of digraphs that the statement is about. It decides which invariants and families
  /// the statement may use.
  DigraphClass kind = DigraphClass::tournament;

  /// Returns the text that `span` covers, with its lines joined into one.
  std::string at(Span span) const;
  /// Throws an InputError whose message shows `cause`, then the statement's line with carets under
  /// `span`, and then `hint`.
  [[noreturn]] void fail(Span span, const std::string& cause, const std::string& hint = "") const;
};

}  // namespace tfvs::statement
