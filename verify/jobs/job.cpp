#include "tfvs/verify/jobs/job.hpp"

#include "tfvs/verify/runs/field_json.hpp"

namespace tfvs::verify {

std::size_t Job::order_limit() const {
  const auto* verify = std::get_if<VerifyJob>(&kind);
  const bool has_to_enumerate =
      std::holds_alternative<CertifyJob>(kind) || (verify != nullptr && verify->claims.empty());
  return has_to_enumerate ? enumerate::Enumeration::max_order : SmallTournament::max_order;
}

std::string format_job(const Job& job) {
  json content = json_of(job);
  // A CertifyJob without a class has a default of its own, which this key would override.
  if (std::holds_alternative<CertifyJob>(job.kind)) content.erase("class_");
  std::visit(
      [&](const auto& kind) { content.update(json_of(kind)), content["command"] = kind.command; },
      job.kind);
  for (const auto& [name, path] : job.files.paths) content["files"].push_back(json_of(name));
  return content.dump();
}

Job parse_job(std::string_view text) {
  const json content = json::parse(text);
  Job job;
  read_json(content, job);
  choose_kind(job.kind, content.at("command"));
  std::visit([&](auto& kind) { read_json(content, kind); }, job.kind);
  std::vector<std::string> names;
  read_json(content.value("files", json::array()), names);
  for (const std::string& name : names) job.files.path_of(name);
  return job;
}

}  // namespace tfvs::verify
