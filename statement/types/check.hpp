#pragma once

#include <functional>
#include <string>

#include "tfvs/statement/syntax/parser.hpp"
#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A callback that returns the family of tournaments with a given name, such as "T5", or throws
/// InputError.
using FindFamily = std::function<enumerate::Family(const std::string&)>;

/// Turns the parsed statement `syntax` into a typed tree, by resolving its names and checking its
/// types. `bindings` gives predefined variables, and `bindings[i]` gets the Node::slot i. Throws
/// InputError with a caret under the mistake.
Tree check_types(const Syntax& syntax, const StatementText& source, const FindFamily& find_family,
                 const Bindings& bindings);

}  // namespace tfvs::statement
