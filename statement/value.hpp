#pragma once

#include <string>
#include <variant>
#include <vector>

#include "tfvs/core/small_tournament.hpp"
#include "tfvs/statement/number.hpp"

namespace tfvs::statement {

/// The type of an expression. `truth`, `number` and `set` must stay in this order, because an index
/// into the std::variant Value is cast to a Type.
enum class Type { truth, number, set, vertex };

/// The value of an expression: true or false, an exact number, or a set of vertices. A single
/// vertex is held as its number.
using Value = std::variant<bool, Number, Mask>;

/// A name that stands for a given vertex or set of vertices throughout one statement.
struct Binding {
  std::string name;
  /// Either Type::vertex or Type::set.
  Type type;
  /// The vertex's index if `type` is Type::vertex, or a bit mask of vertices if it is Type::set.
  Mask value;
  /// Whether `name` is a vertex's name from the input file. A statement refers to such a vertex by
  /// its name in quotation marks. The marks are optional if the name is a number or has no other
  /// meaning in the statement.
  bool is_label = false;
};

using Bindings = std::vector<Binding>;

/// A value as text, such as "true", "12/7" or "{0, 3}".
inline std::string text_of(const Value& value) {
  if (const auto* number = std::get_if<Number>(&value)) return number->text();
  if (const auto* set = std::get_if<Mask>(&value)) return listing(*set);
  return std::get<bool>(value) ? "true" : "false";
}

}  // namespace tfvs::statement
