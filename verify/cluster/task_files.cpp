#include "tfvs/verify/cluster/task_files.hpp"

#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/verify/runs/field_json.hpp"
#include "tfvs/verify/runs/state_file.hpp"
#include "tfvs/verify/runs/state_format.hpp"

namespace tfvs::verify {
namespace {

namespace fs = std::filesystem;

// A copy keeps the last two extensions, since they may tell its format.
std::string copy_name(std::size_t nth, const fs::path& file) {
  return "command/input-" + std::to_string(nth) + file.stem().extension().string() +
         file.extension().string();
}

std::string end_name(std::size_t shard) {
  return "end-" + std::to_string(shard);
}

}  // namespace

void require_regular_files(const io::InputFiles& inputs) {
  for (const auto& [name, file] : inputs.paths) {
    if (name == "-" || !fs::is_regular_file(file))
      throw InputError(io::name_for_messages(name), 0,
                       "only a regular file can be sent to workers");
  }
}

void TaskFiles::write_job(const std::string& text, const io::InputFiles& inputs) const {
  fs::remove_all(path("command"));
  fs::remove(path("findings"));
  io::make_directory(path("command"));
  for (std::size_t nth = 0; const auto& [name, file] : inputs.paths)
    fs::copy_file(file, path(copy_name(nth++, name)));
  io::write_file(path("command/job.json"), text);
}

std::string TaskFiles::read_job() const {
  return io::read_file(path("command/job.json"));
}

void TaskFiles::point_to_copies(io::InputFiles& inputs) const {
  for (std::size_t nth = 0; auto& [name, file] : inputs.paths) file = path(copy_name(nth++, name));
}

void TaskFiles::write_findings(const RunState& findings) const {
  io::write_file(path("findings"), format_state(findings));
}

std::optional<RunState> TaskFiles::read_findings() const {
  return fs::exists(path("findings")) ? std::optional(load_state(path("findings"))) : std::nullopt;
}

void TaskFiles::write_end(std::size_t shard, const TaskEnd& end) const {
  io::write_file(path(end_name(shard)), json_of(end).dump());
}

std::optional<TaskEnd> TaskFiles::read_end(std::size_t shard) const {
  if (!fs::exists(path(end_name(shard)))) return std::nullopt;
  TaskEnd end;
  read_json(json::parse(io::read_file(path(end_name(shard)))), end);
  return end;
}

void TaskFiles::remove_end(std::size_t shard) const {
  fs::remove(path(end_name(shard)));
}

}  // namespace tfvs::verify
