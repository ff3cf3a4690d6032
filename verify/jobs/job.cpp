#include "tfvs/verify/jobs/job.hpp"

#include "tfvs/verify/runs/field_json.hpp"

namespace tfvs::verify {

std::string format_job(const Job& job) {
  json content = json_of(job);
  std::visit(
      [&](const auto& kind) { content.update(json_of(kind)), content["command"] = kind.command; },
      job.kind);
  content["files"] = json_of(job.files.paths);
  return content.dump();
}

Job parse_job(std::string_view text) {
  const json content = json::parse(text);
  Job job;
  read_json(content, job);
  choose_kind(job.kind, content.at("command"));
  std::visit([&](auto& kind) { read_json(content, kind); }, job.kind);
  read_json(content.value("files", json::array()), job.files.paths);
  return job;
}

}  // namespace tfvs::verify
