#include "tfvs/verify/cluster/slurm/job_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <random>

#include "tfvs/io/files.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/cluster/slurm/user_options.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs::verify::slurm {
namespace {

namespace fs = std::filesystem;

constexpr const char* marker_prefix = "slurm-run-";
constexpr std::size_t quoted_log_bytes = 1000;

constexpr const char* script_template = R"(#!/bin/sh
set -- {shards}
[ $# = 1 ] || shift "$SLURM_ARRAY_TASK_ID"
folder={folder}
# A shared file system may take a while to show the files of a new run.
waited=0
until [ -e {marker} ]; do
  [ $((waited += 1)) -le {patience} ] || exit 1
  sleep 1
done
exec >"$folder/log-$1" 2>&1
{program} cluster --state={directory} --task "$1/{of}" --seconds {seconds} &
task=$!
# A signal ends `wait` early, while the task is still storing its work.
trap 'kill $task 2>/dev/null' TERM
while wait $task; status=$?; kill -0 $task 2>/dev/null; do :; done
[ -e "$folder/end-$1" ] && exit 0
echo {submission}:$status >"$folder/failure-$1"
exit $status
)";

// A job may not get this process's PATH, as under SBATCH_EXPORT=NONE. A name that is not found here
// is left for the nodes to look up.
std::string full_path_of(const std::string& program) {
  if (program.find('/') != io::npos) return fs::absolute(program);
  const char* const folders = std::getenv("PATH");
  for (const std::string& folder : split(folders == nullptr ? "" : folders, ':')) {
    const fs::path path = fs::absolute(fs::path(folder) / program);
    if (access(path.c_str(), X_OK) == 0 && fs::is_regular_file(path)) return path;
  }
  return program;
}

}  // namespace

JobFiles::JobFiles(const EngineOptions& options)
    : directory_(fs::weakly_canonical(fs::absolute(options.directory))),
      program_(full_path_of(options.program)),
      files_(directory_),
      marker_(files_.path(fmt::format("{}{:08x}", marker_prefix, std::random_device()()))) {
  for (const fs::directory_entry& entry : fs::directory_iterator(files_.path(""))) {
    if (entry.path().filename().string().starts_with(marker_prefix)) fs::remove(entry.path());
  }
  io::write_file(marker_, "");
}

std::string JobFiles::script(const ClusterEngine::Shards& shards, std::size_t of, double seconds,
                             std::size_t submission) const {
  return fmt::format(script_template, fmt::arg("shards", fmt::to_string(fmt::join(shards, " "))),
                     fmt::arg("folder", io::shell_word(fs::path(marker_).parent_path())),
                     fmt::arg("marker", io::shell_word(marker_)),
                     fmt::arg("patience", time_for_a_file.count()),
                     fmt::arg("program", io::shell_word(program_)),
                     fmt::arg("directory", io::shell_word(directory_)), fmt::arg("of", of),
                     fmt::arg("seconds", seconds), fmt::arg("submission", submission));
}

void JobFiles::clear(std::size_t shard) const {
  files_.remove_end(shard);
  fs::remove(path("failure", shard));
}

bool JobFiles::is_finished(std::size_t shard, std::size_t of) const {
  return load_state(state_path(directory_, {shard, of})).finished();
}

std::optional<int> JobFiles::read_failure(std::size_t shard, std::size_t submission) const {
  if (!fs::exists(path("failure", shard))) return std::nullopt;
  const std::string text = io::read_file(path("failure", shard));
  const auto numbers = io::parse_natural_pair(io::first_content(text), ":");
  if (!numbers || numbers->first != submission) return std::nullopt;
  return static_cast<int>(numbers->second);
}

std::string JobFiles::describe_log(std::size_t shard) const {
  const std::string log = path("log", shard);
  if (!fs::exists(log))
    return "It left no log, so it did not start or its node does not see " + directory_ + ".";
  const std::string whole = io::read_file(log);
  const std::string_view text = io::trimmed(whole);
  if (text.empty()) return "Its log is empty.";
  return fmt::format("{} says: {}", log,
                     text.substr(text.size() - std::min(text.size(), quoted_log_bytes)));
}

std::string JobFiles::path(const std::string& kind, std::size_t shard) const {
  return files_.path(fmt::format("{}-{}", kind, shard));
}

}  // namespace tfvs::verify::slurm
