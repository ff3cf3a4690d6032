#pragma once

#include <span>
#include <string_view>

#include "tfvs/statement/types/tree.hpp"

namespace tfvs::statement {

/// A function of the language that is not an invariant.
struct Function {
  std::string_view name;
  /// How to call the function, for messages.
  const char* usage;
  Op op;
  Type result;
  /// A letter for each: v a vertex, s a set, n a number, t a truth, F a family. A loop's function
  /// has the letter of its element, and `*` after that.
  std::string_view parameters;
};

/// The table of functions. A name may have several rows, which differ in their parameters.
std::span<const Function> all_functions();

}  // namespace tfvs::statement
