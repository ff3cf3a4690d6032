#pragma once

// A definition gives a name to an expression. Each use stands for the definition's text, with the
// arguments in place of the parameters, so nothing after the type check knows of definitions.

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/statement/syntax/parser.hpp"

namespace tfvs::statement {

struct Definition {
  /// The text "NAME(ARGS) = EXPR". Its own `definitions` are the earlier ones.
  StatementText source;
  std::string name{};
  std::vector<std::string> parameters{};
  Syntax body{};
  /// The number of definitions up to this one, and a hash of their texts.
  std::size_t count = 1;
  std::uint64_t hash = 0;
};

/// Adds the definition in `source` to `source.definitions`. Throws InputError.
Definitions with_definition(StatementText source);

/// The definitions in `texts`, which all come from `origin`. Throws InputError.
Definitions definitions_from(const std::vector<std::string>& texts, const std::string& origin);

/// The last definition with this name, or null.
const Definition* definition_named(const Definitions& definitions, const std::string& name);

}  // namespace tfvs::statement
