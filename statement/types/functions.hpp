#pragma once

#include <span>
#include <string_view>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A built-in function that statements can call and that is not an invariant, such as len() or
/// beats().
struct Function {
  std::string_view name;
  /// An example of a call, such as "beats(u, v)", for error messages.
  const char* usage;
  Op op;
  Type result;
  /// The types of the parameters, one letter each: v for a vertex, s for a set, n for a number, t
  /// for a Boolean and F for a family of tournaments. A function that takes a generator expression,
  /// as sum() does, has the letter of the element followed by `*`.
  std::string_view parameters;
};

/// Returns all built-in functions of the statement language, other than invariants. A name may have
/// several entries, which differ in their parameters.
std::span<const Function> all_functions();

}  // namespace tfvs::statement
