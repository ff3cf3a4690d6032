#pragma once

// The names of enum and bool values, as users type them and as stored files hold them.

#include <stdexcept>

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

// clang-format off
inline auto names_of(bool /*tag*/) { return std::array{"no", "yes"}; }
inline auto names_of(Status /*tag*/) { return std::array{"holds", "refuted"}; }
inline auto names_of(SearchMethod /*tag*/) { return search_method_names; }
inline auto names_of(ListingOutput /*tag*/) { return std::array{"lines", "upper", "count"}; }
inline auto names_of(WeightUse /*tag*/) { return std::array{"read", "ignored", "unreadable"}; }
inline auto names_of(enumerate::Numbering /*tag*/) { return std::array{"1", "2"}; }
// clang-format on

inline auto names_of(DigraphClass /*tag*/) {
  std::array<const char*, class_table.size()> names{};
  std::ranges::transform(class_table, names.begin(), &ClassRules::name);
  return names;
}

template <class Value>
concept Choice = std::is_enum_v<Value> || std::is_same_v<Value, bool>;

template <Choice Value>
std::string name_of_choice(Value value) {
  return names_of(value).at(static_cast<std::size_t>(value));
}

/// Returns the enum or bool value that is called `name`. Throws std::invalid_argument for an
/// unknown name.
template <Choice Value>
Value choice_named(const std::string& name) {
  if constexpr (std::is_same_v<Value, DigraphClass>) {
    if (name == other_name_of_loopless) return DigraphClass::loopless;
  }
  const auto names = names_of(Value());
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw std::invalid_argument(name);
  return static_cast<Value>(found - names.begin());
}

/// Makes the variant `kind` hold a default value of the alternative K whose `K::command` equals
/// `command`. This is used to load a saved computation, whose file names the tfvs command that
/// started it. Throws std::invalid_argument if there is no such alternative.
template <class... Kinds>
void choose_kind(std::variant<Kinds...>& kind, const std::string& command) {
  if (!((command == Kinds::command && (kind = Kinds(), true)) || ...))
    throw std::invalid_argument(command);
}

}  // namespace tfvs::verify
