#include "tfvs/verify/jobs/job.hpp"

#include <nlohmann/json.hpp>

#include "tfvs/verify/runs/names.hpp"

namespace tfvs::verify {
namespace {

using nlohmann::json;

template <class Value>
json field_json(const Value& value) {
  if constexpr (std::is_same_v<Value, std::string>) {
    // JSON has only text, but a path may hold any byte.
    const bool is_ascii = std::ranges::all_of(value, [](unsigned char c) { return c < 128; });
    return is_ascii ? json(value) : json(std::vector<unsigned char>(value.begin(), value.end()));
  } else if constexpr (requires { value.has_value(); }) {
    return value ? field_json(*value) : json();
  } else if constexpr (requires { value.size(); }) {
    json list = json::array();
    for (const auto& one : value) list.push_back(field_json(one));
    return list;
  } else if constexpr (std::is_enum_v<Value>) {
    return name_of_choice(value);
  } else {
    return value;
  }
}

template <class Value>
void read_field(const json& stored, Value& value) {
  if constexpr (std::is_same_v<Value, std::string>) {
    if (!stored.is_array()) return static_cast<void>(stored.get_to(value));
    for (const unsigned char byte : stored) value += static_cast<char>(byte);
  } else if constexpr (requires { value.has_value(); }) {
    read_field(stored, value.emplace());
  } else if constexpr (requires { value.size(); }) {
    for (const json& one : stored) read_field(one, value.emplace_back());
  } else if constexpr (std::is_enum_v<Value>) {
    value = choice_named<Value>(stored);
  } else {
    stored.get_to(value);
  }
}

}  // namespace

std::string format_job(Job job) {
  json content{{"command", std::visit([](const auto& one) { return one.command; }, job.kind)}};
  job.for_all_fields(
      [&](const std::string& name, const auto& value) { content[name] = field_json(value); });
  for (const auto& [name, path] : job.files.paths) content["files"].push_back(field_json(name));
  return content.dump();
}

Job parse_job(std::string_view text) {
  json content = json::parse(text);
  Job job;
  choose_kind(job.kind, content.at("command"));
  const auto read = [&](const std::string& name, auto& value) {
    if (!content[name].is_null()) read_field(content[name], value);
  };
  job.for_all_fields(read);
  std::vector<std::string> files;
  read("files", files);
  for (const std::string& name : files) job.files.path_of(name);
  return job;
}

}  // namespace tfvs::verify
