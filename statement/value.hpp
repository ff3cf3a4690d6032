#pragma once

#include <string>
#include <variant>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement {

/// The type of an expression. The first three are in the order of the alternatives of Value.
enum class Type { truth, number, set, vertex };

/// The value of an expression: true or false, an exact number, or a set of vertices. A single
/// vertex is held as its number.
using Value = std::variant<bool, Number, Mask>;

/// A name that stands for a given vertex or set of vertices throughout one statement.
struct Binding {
  std::string name;
  /// Either Type::vertex or Type::set.
  Type type;
  /// The number of the vertex, or the bits of the set.
  Mask value;
};

using Bindings = std::vector<Binding>;

/// A value as text, such as "true", "12/7" or "{0, 3}".
inline std::string text_of(const Value& value) {
  if (const auto* number = std::get_if<Number>(&value)) return number->text();
  if (const auto* set = std::get_if<Mask>(&value)) return listing(*set);
  return std::get<bool>(value) ? "true" : "false";
}

}  // namespace tfvs::statement
