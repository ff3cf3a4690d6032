#include "tfvs/report/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace tfvs::report {
namespace {

std::string json_string(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return "\"" + std::string(text) + "\"";
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace

Json::Json(std::string_view value) : text_(json_string(value)) {}

Json Json::verbatim(std::string text) {
  Json value;
  value.text_ = std::move(text);
  return value;
}

Json Json::object(const std::vector<Member>& members) {
  std::string text;
  for (const Member& member : members) {
    text += (text.empty() ? "" : ",") + json_string(member.key) + ":" + member.value.text_;
  }
  return verbatim("{" + text + "}");
}

}  // namespace tfvs::report
