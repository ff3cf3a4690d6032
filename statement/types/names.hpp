#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// The names that the user has introduced (definitions, parameters and loop variables) and that are
/// visible at one place in a statement, or in the body of a definition.
struct NameScope {
  const Definitions* definitions;
  /// The visible parameters and loop variables, each with the expression that it stands for. The
  /// innermost name comes last.
  std::vector<std::pair<std::string_view, Tree>> variables{};
  /// A user's statement may call definitions, which may call other definitions. While the body of a
  /// definition is type-checked, this is the position of the outermost call in the statement's
  /// text. The error for an expression that is too large or too deep points there.
  std::optional<Span> outermost_use{};

  /// Returns what the innermost parameter or loop variable called `name` stands for, or null if
  /// there is none.
  const Node* variable(const std::string& name) const;
  /// Looks up `name` among the named expressions that the user has defined and that are visible in
  /// this scope. Returns null if there is none of that name.
  const Definition* definition(const std::string& name) const {
    return definition_named(*definitions, name);
  }

  /// Returns the error message for a `name` in a user's statement that is unknown, or is used in
  /// the wrong way. `all` lists everything that the user has defined, so that the message can say
  /// if `name` is used before its definition.
  std::string why_unusable(const std::string& name, const Definitions& all) const;
};

/// Throws an InputError which says that `invariant`, written at `span` in `source`, takes only
/// tournaments, and which invariants the class of `source` has.
[[noreturn]] void refuse_class(const Invariant& invariant, const StatementText& source, Span span);

}  // namespace tfvs::statement
