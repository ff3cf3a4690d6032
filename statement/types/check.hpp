#pragma once

#include <functional>
#include <string>

#include "tfvs/statement/syntax/parser.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// Gives the family that a string names, or throws InputError.
using FindFamily = std::function<enumerate::Family(const std::string&)>;

/// Resolves names and checks types. Throws InputError with a caret under the mistake.
Tree check_types(const Syntax& syntax, const StatementText& source, const FindFamily& find_family);

/// The type's name for messages, such as "a set".
const char* described(Type type);

}  // namespace tfvs::statement
