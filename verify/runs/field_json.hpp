#pragma once

// Converts values to JSON and back. A struct that lists its fields with TFVS_FIELDS becomes an
// object with one key for each field. An empty std::optional gets no key.

#include <nlohmann/json.hpp>

#include "tfvs/io/encoding.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::verify {

using nlohmann::json;

template <class Type>
json json_of(const Type& value) {
  json result;
  if constexpr (std::is_same_v<Type, std::string>) {
    // A JSON string must be valid Unicode, but a path may hold any bytes. Such a string is written
    // as an array of bytes.
    result = io::is_utf8(value) ? json(value)
                                : json(std::vector<unsigned char>(value.begin(), value.end()));
  } else if constexpr (std::is_same_v<Type, Rational>) {
    result = value.get_str();
  } else if constexpr (std::is_same_v<Type, statement::Number> ||
                       std::is_same_v<Type, statement::Value>) {
    result = statement::text_of(value);
  } else if constexpr (std::is_enum_v<Type>) {
    result = name_of_choice(value);
  } else if constexpr (requires { value.has_value(); }) {
    if (value) result = json_of(*value);
  } else if constexpr (requires { value.second; }) {
    result = json::array({json_of(value.first), json_of(value.second)});
  } else if constexpr (requires { value.size(); }) {
    result = json::array();
    for (const auto& one : value) result.push_back(json_of(one));
  } else if constexpr (std::is_class_v<Type>) {
    result = json::object();
    value.for_each_field([&](const std::string& name, const auto& field) {
      if (json stored = json_of(field); !stored.is_null()) result[name] = std::move(stored);
    });
  } else {
    result = value;
  }
  return result;
}

/// Reads `value` from the JSON `stored`. A field of a struct keeps its value if its key is missing.
/// Throws json::exception and std::invalid_argument.
template <class Type>
void read_json(const json& stored, Type& value) {
  if constexpr (std::is_same_v<Type, std::string>) {
    if (!stored.is_array()) return static_cast<void>(stored.get_to(value));
    for (const unsigned char byte : stored) value += static_cast<char>(byte);
  } else if constexpr (std::is_same_v<Type, Rational> || std::is_same_v<Type, statement::Number>) {
    value = Type(Rational(stored.get<std::string>()));
  } else if constexpr (std::is_same_v<Type, statement::Value>) {
    if (stored == "true" || stored == "false") return static_cast<void>(value = stored == "true");
    read_json(stored, value.template emplace<statement::Number>());
  } else if constexpr (std::is_enum_v<Type>) {
    value = choice_named<Type>(stored);
  } else if constexpr (requires { value.has_value(); }) {
    stored.is_null() ? value.reset() : read_json(stored, value.emplace());
  } else if constexpr (requires { value.second; }) {
    read_json(stored.at(0), value.first);
    read_json(stored.at(1), value.second);
  } else if constexpr (requires { value.emplace_back(); }) {
    for (const json& one : stored) read_json(one, value.emplace_back());
  } else if constexpr (std::is_class_v<Type> && !requires { value.size(); }) {
    value.for_each_field([&](const std::string& name, auto& field) {
      if (stored.contains(name)) read_json(stored.at(name), field);
    });
  } else {
    stored.get_to(value);
  }
}

}  // namespace tfvs::verify
