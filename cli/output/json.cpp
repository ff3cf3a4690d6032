#include "tfvs/cli/output/json.hpp"

#include <nlohmann/json.hpp>

namespace tfvs::cli {

Json::Json(std::string_view value)
    : text_(nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {}

Json Json::decimal(std::string digits) {
  Json value;
  value.text_ = std::move(digits);
  return value;
}

Json Json::object(const std::vector<Member>& members) {
  std::string text;
  for (const Member& member : members) {
    text += (text.empty() ? "\"" : ",\"") + std::string(member.key) + "\":" + member.value.text_;
  }
  return decimal("{" + text + "}");
}

}  // namespace tfvs::cli
