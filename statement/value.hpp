#pragma once

#include <string>
#include <variant>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement {

/// The first three types are in the order of Value's alternatives.
enum class Type { truth, number, set, vertex };

using Value = std::variant<bool, Number, Mask>;

/// A value as text, such as "true", "12/7" or "{0, 3}".
inline std::string text_of(const Value& value) {
  if (const auto* number = std::get_if<Number>(&value)) return number->text();
  if (const auto* set = std::get_if<Mask>(&value)) return listing(*set);
  return std::get<bool>(value) ? "true" : "false";
}

}  // namespace tfvs::statement
