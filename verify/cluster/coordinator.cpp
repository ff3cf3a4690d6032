// A shard is *needed* until the rest of its work can no longer change the answer. The coordinator
// keeps a task going for each needed shard, and cancels all others. Tasks are short, so that their
// work is stored and they hear of the other shards' findings, even where an engine can neither
// share a folder nor stop a task.

#include "tfvs/verify/cluster/coordinator.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/verify/cluster/stored_shards.hpp"
#include "tfvs/verify/runs/estimate.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/methods/schedule.hpp"

namespace tfvs::verify {
namespace {

namespace fs = std::filesystem;

// More shards than workers even out their speeds, and leave room for workers that join later.
constexpr std::size_t shards_per_worker = 4;
constexpr std::size_t least_shards = 8;

// The time of a task grows with that of the run. Through a batch queue a task is slow to start, but
// its progress can be seen and it can be cancelled.
constexpr double least_seconds = 2;
constexpr double most_seconds = 60;
constexpr double least_seconds_in_a_queue = 30;
constexpr double seconds_in_a_queue = 3600;

class Coordinator {
 public:
  Coordinator(const ClusterRun& cluster, const Plan& plan, const RunOptions& options)
      : cluster_(cluster), plan_(plan), options_(options), files_(options.state_directory) {}
  Coordinator(const Coordinator&) = delete;
  Coordinator& operator=(const Coordinator&) = delete;

  ~Coordinator() {
    try {
      if (!running_.empty()) engine_->cancel({running_.begin(), running_.end()});
    } catch (const std::exception&) {
      // The tasks end by themselves when their time is up.
    }
  }

  RunState run() {
    StoredShards shards(plan_, options_.state_directory, shard_count());
    try {
      while (step(shards)) options_.stop.throw_if_requested();
    } catch (const Stopped&) {
      // The total says what is open.
    }
    RunState total = shards.total();
    if (is_search()) collect_proofs(total, shards.size());
    return total;
  }

 private:
  bool is_search() const { return plan_.description.has_search(); }

  ClusterEngine& engine() {
    if (!engine_) engine_ = cluster_.connect(options_.stop);
    return *engine_;
  }

  std::size_t shard_count() {
    const std::optional<std::size_t> stored = stored_shard_count(options_.state_directory);
    if (stored && cluster_.shards.value_or(*stored) != *stored)
      throw InputError(options_.state_directory, 0, fmt::format("this run has {} shards", *stored));
    if (stored || cluster_.shards) return stored ? *stored : *cluster_.shards;
    const std::size_t workers = engine().count_workers();
    if (is_search()) return workers;
    std::size_t count = std::max(least_shards, shards_per_worker * workers);
    if (count > least_shards) {
      const double worthwhile =
          estimate_of(plan_, {}, 0.5, options_.stop).seconds / shortest_task();
      count = static_cast<std::size_t>(
          std::clamp(worthwhile, double{least_shards}, static_cast<double>(count)));
    }
    return std::clamp<std::size_t>(fresh_state(plan_, {}).pieces, 1, count);
  }

  double shortest_task() {
    return engine().shares_folder() ? least_seconds_in_a_queue : least_seconds;
  }

  // A solver starts afresh in each task, so the tasks of a search grow without a bound.
  double seconds_for_a_task() {
    const double age = std::chrono::duration<double>(Stop::Clock::now() - last_news_).count();
    if (is_search()) return std::max(shortest_task(), age / 2);
    return engine().shares_folder() ? seconds_in_a_queue
                                    : std::clamp(age / 2, least_seconds, most_seconds);
  }

  // Returns whether any shard is still needed.
  bool step(StoredShards& shards) {
    if (shards.take_news()) {
      files_.write_findings(shards.findings());
      last_news_ = Stop::Clock::now();
      if (is_search()) idle_.clear();
    }
    show_progress(shards);
    const std::vector<std::size_t> needed = needed_shards(shards);
    ClusterEngine::Shards needless;
    std::ranges::set_difference(running_, needed, std::back_inserter(needless));
    for (const std::size_t shard : needless) running_.erase(shard);
    if (!needless.empty()) engine().cancel(needless);
    if (needed.empty()) return false;

    ClusterEngine::Shards waiting;
    std::ranges::set_difference(needed, running_, std::back_inserter(waiting));
    if (!waiting.empty()) {
      for (const std::size_t shard : waiting) files_.remove_end(shard);
      engine().submit(waiting, shards.size(), seconds_for_a_task());
      running_.insert(waiting.begin(), waiting.end());
    }
    const ClusterEngine::Shards ended = engine().wait();
    for (const std::size_t shard : running_) shards.refresh(shard);
    for (const std::size_t shard : ended) take_end(shard);
    return true;
  }

  void take_end(std::size_t shard) {
    running_.erase(shard);
    const TaskEnd end = files_.read_end(shard).value_or(TaskEnd());
    if (end.has_nothing_left) idle_.insert(shard);
    if (end.input_error) errors_[shard] = *end.input_error;
  }

  // A plain run ends at the first piece with an error, so the shards go on up to there.
  std::vector<std::size_t> needed_shards(const StoredShards& shards) const {
    if (is_search() && verdict_of(shards.findings()).extent.finished) return {};
    std::size_t end = SIZE_MAX;
    const std::string* first_error = nullptr;
    for (const auto& [shard, message] : errors_) {
      if (is_search()) throw InputError(message);
      if (!shards.is_open(shard) || shards.next_piece(shard) > end) continue;
      end = shards.next_piece(shard);
      first_error = &message;
    }
    std::vector<std::size_t> needed;
    for (std::size_t shard = 0; shard < shards.size(); ++shard) {
      if (!idle_.contains(shard) &&
          (is_search() || (shards.is_open(shard) && shards.next_piece(shard) < end)))
        needed.push_back(shard);
    }
    if (needed.empty() && first_error != nullptr) throw InputError(*first_error);
    return needed;
  }

  void show_progress(const StoredShards& shards) const {
    if (!is_search() && options_.progress)
      options_.progress(shards.pieces_done(), shards.findings().pieces_of_all_shards);
    if (is_search() && options_.activity)
      options_.activity(fmt::format("{} of {} shards at work", running_.size(), shards.size()));
  }

  // The parts of an order's proof have to come from one symmetry break.
  void collect_proofs(const RunState& total, std::size_t shards) const {
    if (cluster_.proof_directory.empty()) return;
    io::make_directory(cluster_.proof_directory);
    const auto collect = [&](const std::string& name) {
      for (const std::string& file : {name + ".cnf", name + ".drat"}) {
        if (const fs::path from = fs::path(files_.proofs()) / file; fs::exists(from))
          fs::copy(from, cluster_.proof_directory, fs::copy_options::overwrite_existing);
      }
    };
    for (auto [order, record] : total.census().orders) {
      collect(proof_name_of(SearchOptions().proof_name, order));
      record.share_ruled_out_by.erase(name_of(SearchMethod::enumerate));
      for (std::size_t shard = 0; shard < shards && !record.share_ruled_out_by.empty(); ++shard)
        collect(proof_name_of(SearchOptions().proof_name, order, *record.share_ruled_out_by.begin(),
                              {shard, shards}));
    }
  }

  const ClusterRun& cluster_;
  const Plan& plan_;
  const RunOptions& options_;
  TaskFiles files_;
  std::unique_ptr<ClusterEngine> engine_;
  std::set<std::size_t> running_;
  // The shards whose last task had nothing left to do.
  std::set<std::size_t> idle_;
  std::map<std::size_t, std::string> errors_;
  Stop::Clock::time_point last_news_ = Stop::Clock::now();
};

}  // namespace

RunState run_on_cluster(const ClusterRun& cluster, const io::TravellingFiles& inputs,
                        const Plan& plan, const RunOptions& options) {
  const TaskFiles files(options.state_directory);
  const FileLock lock(files.path("command"), "another `tfvs cluster` is running here");
  files.write_command(cluster.command, inputs.copies());
  return Coordinator(cluster, plan, options).run();
}

}  // namespace tfvs::verify
