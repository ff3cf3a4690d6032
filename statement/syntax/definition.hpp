#pragma once

// A definition gives a name to an expression. The type checker replaces each use by the expression,
// with the arguments in place of the parameters, so later stages never see a definition.

#include <cstdint>
#include <string>
#include <vector>

#include "tfvs/statement/syntax/parser.hpp"

namespace tfvs::statement {

struct Definition {
  /// The user's definition of a named expression, as written: "NAME(ARGS) = EXPR".
  /// `source.definitions` lists the definitions that the user gave earlier.
  StatementText source;
  std::string name{};
  std::vector<std::string> parameters{};
  Syntax body{};
  /// The user's definitions form a linked list. This is the length of the list up to and including
  /// this definition.
  std::size_t count = 1;
  /// A hash of the texts of this definition and of all that the user gave before it.
  std::uint64_t hash = 0;
};

/// Parses `source.text` as a definition of the form "NAME(ARGS) = EXPR". Returns a list of the new
/// definition and the earlier ones in `source.definitions`. Throws InputError if the text is
/// malformed.
Definitions with_definition(StatementText source);

/// Parses each of `texts` as a definition, which may use the definitions before it. `origin` says
/// in error messages where the texts came from. Throws InputError if a text is malformed.
Definitions definitions_from(const std::vector<std::string>& texts, const std::string& origin);

/// Returns the latest of `definitions` that is called `name`, or null if there is none.
const Definition* definition_named(const Definitions& definitions, const std::string& name);

}  // namespace tfvs::statement
