#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/weights.hpp"

namespace tfvs::report {

/// A JSON value for output, held as its text. Unlike a value of nlohmann::json, it can hold a
/// decimal number exactly.
class Json {
 public:
  struct Member;

  Json() = default;
  Json(bool value) : text_(value ? "true" : "false") {}
  template <std::integral Number>
  Json(Number value) : text_(std::to_string(value)) {}
  Json(const mpz_class& value) : text_(value.get_str()) {}
  Json(std::string_view value);
  Json(const std::string& value) : Json(std::string_view(value)) {}
  Json(const char* value) : Json(std::string_view(value)) {}

  template <class Item>
  Json(const std::optional<Item>& value) : Json(value ? Json(*value) : Json()) {}

  /// Wraps text that is JSON already, such as a decimal number.
  static Json verbatim(std::string text);
  static Json object(const std::vector<Member>& members);

  /// Makes a JSON array that holds `project(item)` for each of the items.
  template <class Items = std::vector<Json>, class Project = std::identity>
  static Json list(const Items& items, const Project& project = {}) {
    std::string text;
    for (const auto& item : items)
      text += (text.empty() ? "" : ",") + Json(std::invoke(project, item)).text_;
    return verbatim("[" + text + "]");
  }

  /// Returns the JSON text, followed by a newline.
  std::string line() const { return text_ + "\n"; }

 private:
  std::string text_ = "null";
};

struct Json::Member {
  std::string key;
  Json value;
};

}  // namespace tfvs::report
