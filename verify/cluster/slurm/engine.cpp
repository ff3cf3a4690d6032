// All jobs of one run have one name, so Slurm itself remembers which they are. The job script holds
// no word of the command: tasks read that from the state directory.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <thread>

#include "tfvs/core/error.hpp"
#include "tfvs/io/input_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/processes/process.hpp"

namespace tfvs::verify {
namespace {

// With four shards for each, this stays within Slurm's default limit on a job array.
constexpr std::size_t most_workers = 250;
constexpr double seconds_for_a_command = 300;
// A shared file system may show a task's last file only a while after the task has ended.
constexpr double seconds_for_a_file = 15;
// A busy controller may fail to answer now and then.
constexpr std::size_t tries_of_a_query = 5;

class Slurm : public ClusterEngine {
 public:
  Slurm(const std::string& directory, std::string program, const Stop& stop)
      : directory_(std::filesystem::weakly_canonical(std::filesystem::absolute(directory))),
        program_(std::move(program)),
        name_(fmt::format("tfvs-{:016x}", io::hash_of(directory_))),
        stop_(stop) {
    run("scancel --name=" + name_);
    while (!queued().empty()) pause();
  }

  bool shares_folder() const override { return true; }

  std::optional<std::size_t> count_workers() override {
    // Of a line such as "3/5/0/8", the last number counts all processors.
    const std::string counts =
        run(R"(sinfo --noheader --format=%C ${SBATCH_PARTITION:+-p "$SBATCH_PARTITION"})");
    std::string_view all = std::string_view(counts).substr(counts.rfind('/') + 1);
    return std::clamp<std::size_t>(io::parse_natural(io::take_word(all)).value_or(1), 1,
                                   most_workers);
  }

  void submit(const Shards& shards, std::size_t of, double seconds) override {
    const std::string script = fmt::format(
        "#!/bin/sh\nexec >{}\"$SLURM_ARRAY_TASK_ID\" 2>&1\n"
        "exec {} cluster --state={} --task \"$SLURM_ARRAY_TASK_ID/{}\" --seconds {}\n",
        io::shell_word(log_prefix()), io::shell_word(program_), io::shell_word(directory_), of,
        seconds);
    const std::string answer =
        run(fmt::format("sbatch --parsable --requeue --job-name={} --output=/dev/null --array={}",
                        name_, fmt::join(shards, ",")),
            script);
    for (const std::size_t shard : shards)
      tasks_[shard] = {fmt::format("{}_{}", answer.substr(0, answer.find_first_of(";\n")), shard)};
  }

  void cancel(const Shards& shards) override {
    std::string ids;
    for (const std::size_t shard : shards) ids += " " + tasks_.extract(shard).mapped().id;
    run("scancel --quiet" + ids);
  }

  Shards wait() override {
    pause();
    const std::set<std::string> in_queue = queued();
    Shards ended;
    for (auto& [shard, task] : tasks_) {
      if (in_queue.contains(task.id)) continue;
      if (!task.patience) task.patience = Stop().after(seconds_for_a_file);
      if (TaskFiles(directory_).read_end(shard)) {
        ended.push_back(shard);
      } else if (task.patience->requested()) {
        give_up(shard);
      }
    }
    for (const std::size_t shard : ended) tasks_.erase(shard);
    return ended;
  }

 private:
  struct ArrayTask {
    std::string id;
    std::optional<Stop> patience{};
  };

  std::string log_prefix() const { return TaskFiles(directory_).path("log-"); }

  // Looks less often as the run grows old, to spare the controller.
  void pause() {
    const auto age = std::chrono::duration<double>(Stop::Clock::now() - start_).count();
    for (const Stop over = Stop().after(std::clamp(age / 50, 0.5, 10.0)); !over.requested();) {
      stop_.throw_if_requested();
      std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
  }

  std::set<std::string> queued() {
    for (std::size_t tries = 1;; ++tries) {
      try {
        const std::string listed = run("squeue --noheader --array --format=%i --name=" + name_);
        std::set<std::string> ids;
        for (io::Lines lines(listed); lines.next();) ids.emplace(lines.text());
        return ids;
      } catch (const EngineError&) {
        if (tries == tries_of_a_query) throw;
        pause();
      }
    }
  }

  // It is not stopped, so that no job is submitted unseen and all can still be cancelled.
  static std::string run(const std::string& command, const std::string& input = "") {
    const ProcessResult result = run_process(command, input, {seconds_for_a_command}, {});
    if (result.end == ProcessResult::End::exited && result.code == 0) return result.output;
    const std::string name = command.substr(0, command.find(' '));
    if (result.code == 127)
      throw InputError("--slurm needs `" + name + "`, which is not on the path");
    throw EngineError(name + " failed: " + io::printable(result.errors));
  }

  [[noreturn]] void give_up(std::size_t shard) const {
    const std::string log = log_prefix() + std::to_string(shard);
    throw EngineError(fmt::format(
        "Slurm's job {} ended without a result; the same command resumes the run. {}",
        tasks_.at(shard).id,
        std::filesystem::exists(log) ? log + " says: " + io::read_file(log)
                                     : "It was cancelled, or its node does not see " + directory_));
  }

  std::string directory_;
  std::string program_;
  std::string name_;
  Stop stop_;
  Stop::Clock::time_point start_ = Stop::Clock::now();
  std::map<std::size_t, ArrayTask> tasks_;
};

}  // namespace

std::unique_ptr<ClusterEngine> slurm_engine(const EngineOptions& options, const Stop& stop) {
  return std::make_unique<Slurm>(options.directory, options.program, stop);
}

}  // namespace tfvs::verify
