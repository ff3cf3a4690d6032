#pragma once

#include <string>

#include "tfvs/statement/value.hpp"

namespace tfvs::statement {

/// The words for a type of expression in a message, such as "a set".
const char* described(Type type);

/// The error message for an expression of the type `found` that stands where one of the type
/// `wanted` is needed. For the usual slips, the message says how to mend the statement.
std::string type_mismatch(Type found, Type wanted);

}  // namespace tfvs::statement
