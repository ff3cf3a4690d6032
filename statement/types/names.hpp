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
  /// While the body of a user's definition is type-checked, this is where the main statement uses
  /// that definition, directly or through other definitions. Error messages point there.
  std::optional<Span> outermost_use{};

  /// Returns what the innermost parameter or loop variable called `name` stands for, or null if
  /// there is none.
  const Node* variable(const std::string& name) const;
  /// Returns the visible definition called `name`, or null if there is none.
  const Definition* definition(const std::string& name) const {
    return definition_named(*definitions, name);
  }

  /// Returns the error message for a `name` that is unknown, or is used in the wrong way. `all` has
  /// all the statement's definitions, including those that are not visible in this scope.
  std::string why_unusable(const std::string& name, const Definitions& all) const;
};

}  // namespace tfvs::statement
