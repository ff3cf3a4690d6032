#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// What the user's own names mean in the statement, or in one use of a definition.
struct NameScope {
  const Definitions* definitions;
  /// The parameters and the loop variables, the innermost last, with what each stands for.
  std::vector<std::pair<std::string_view, Tree>> variables{};
  /// Where the statement itself uses the definition that led here.
  std::optional<Span> outermost_use{};

  /// Both return null for a name that is not theirs.
  const Node* variable(const std::string& name) const;
  const Definition* definition(const std::string& name) const {
    return definition_named(*definitions, name);
  }

  /// The message for a name that is unknown, or is used in the wrong way. `all` are the definitions
  /// of the whole statement.
  std::string why_unusable(const std::string& name, const Definitions& all) const;
};

}  // namespace tfvs::statement
