#pragma once

// A definition gives a name to an expression. The type checker replaces each use by the expression,
// with the arguments in place of the parameters, so later stages never see a definition.

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/statement/syntax/parser.hpp"

namespace tfvs::statement {

struct Definition {
  /// The definition as it was written, in the form "NAME(ARGS) = EXPR". `source.definitions` leads
  /// to the definitions that came before.
  StatementText source;
  std::string name{};
  std::vector<std::string> parameters{};
  Syntax body{};
  /// `count` is the number of definitions up to and including this definition, and `hash` is a hash
  /// of their texts.
  std::size_t count = 1;
  std::uint64_t hash = 0;
};

/// Parses the definition in `source.text`, and returns the list `source.definitions` extended by
/// it. Throws InputError if the definition is malformed.
Definitions with_definition(StatementText source);

/// Parses each of `texts` as a definition, which may use the definitions before it. `origin` says
/// in error messages where the texts came from. Throws InputError if a text is malformed.
Definitions definitions_from(const std::vector<std::string>& texts, const std::string& origin);

/// Returns the latest of `definitions` that is called `name`, or null if there is none.
const Definition* definition_named(const Definitions& definitions, const std::string& name);

}  // namespace tfvs::statement
