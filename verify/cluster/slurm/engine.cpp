// Follows the tasks of a run through Slurm's queue. A task that ends well leaves a file, so a run
// without mishaps does not wait for Slurm to say so. The queue is listed about twice a minute, to
// learn of jobs that were killed or that cannot start.

#include "tfvs/verify/cluster/engine.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "tfvs/io/text.hpp"
#include "tfvs/verify/cluster/slurm/submitter.hpp"

namespace tfvs::verify::slurm {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t most_failures = 4;
// A job that is still running after so many calls of scancel cannot be cancelled.
constexpr std::size_t most_cancellations = 20;
// The first listing comes early, to tell the user soon if the jobs cannot start.
constexpr auto time_to_first_listing = 10s;
constexpr auto time_between_cancellations = 5s;
// A cancelled job may be COMPLETING for hours if its node hangs, and is not awaited for that long.
constexpr auto time_for_strays = 2min;
// A shell gives these statuses for a program that cannot be run, and for one that is missing.
constexpr int status_not_executable = 126;
constexpr int status_not_found = 127;

bool has_part(const std::string& text, std::string_view part) {
  return text.find(part) != io::npos;
}

// These functions sort the reasons that squeue gives for a pending job.
bool is_waiting_its_turn(const std::string& reason) {
  return io::is_among(reason, "None Priority Resources WaitingForScheduling Prolog Cleaning");
}

bool asks_for_too_much_time(const std::string& reason) {
  return reason == "PartitionTimeLimit" || has_part(reason, "MaxWall") ||
         has_part(reason, "MinutesPerJob");
}

bool asks_for_too_much_memory(const std::string& reason) {
  return has_part(reason, "MaxMem") && !has_part(reason, "PerUser") &&
         !has_part(reason, "PerAccount");
}

bool can_never_start(const std::string& reason) {
  return asks_for_too_much_time(reason) || asks_for_too_much_memory(reason) ||
         has_part(reason, "PerJob") || has_part(reason, "PerNode") ||
         reason.starts_with("QOSMin") ||
         io::is_among(reason,
                      "AccountNotAllowed BadConstraints DependencyNeverSatisfied "
                      "PartitionConfig QOSNotAllowed");
}

class Engine : public ClusterEngine {
 public:
  Engine(const EngineOptions& options, const Stop& stop)
      : note_(options.note),
        stop_(stop),
        user_(options.sbatch_options),
        files_(options),
        controller_(files_, user_, note_),
        resources_(user_, connect(), options.threads),
        submitter_(controller_, resources_, files_, note_) {}

  ~Engine() override {
    try {
      if (!has_jobs() || controller_.cancel_all({})) return;
      note_(
          "the jobs are still to be cancelled. If you end tfvs now, that is done in the "
          "background.");
      for (RetryTimer timer; !controller_.cancel_all({});) sleep_on(timer, {});
    } catch (const std::exception& error) {
      note_(fmt::format("some jobs may be left, which `{}` cancels. {}",
                        controller_.cancel_all_command(), error.what()));
    }
  }

  bool shares_folder() const override { return true; }

  std::optional<std::size_t> count_workers() override { return resources_.count_workers(); }

  void submit(const Shards& shards, std::size_t of, double seconds) override {
    for (const std::size_t shard : shards) {
      tasks_[shard] = {of, seconds};
      // The shard's cancelled job may still be running.
      if (cancelled_shards_.erase(shard) > 0) await_strays();
    }
    submit_held();
  }

  // The jobs are cancelled a moment later, so that one call of scancel serves many shards.
  void cancel(const Shards& shards) override {
    for (const std::size_t shard : shards) {
      const auto task = tasks_.extract(shard);
      if (task.empty() || !task.mapped().attempt) continue;
      unwanted_.emplace(task.mapped().attempt->job, shard);
      cancelled_shards_.insert(shard);
    }
  }

  Shards wait() override {
    pause();
    const Time now = Stop::Clock::now();
    if (awaits_strays_since_ ? stray_timer_.is_due(now) : now >= next_listing_) read_queue(now);
    Shards ended;
    for (auto& [shard, task] : tasks_) {
      if (task.attempt && has_result(shard, task, now)) ended.push_back(shard);
    }
    for (const std::size_t shard : ended) tasks_.erase(shard);
    if (!ended.empty()) submitter_.expect_room(now);
    cancel_unwanted(now);
    submit_held();
    return ended;
  }

 private:
  static void sleep_on(RetryTimer& timer, const Stop& stop) {
    for (timer.postpone(Stop::Clock::now()); !timer.is_due(Stop::Clock::now());) nap(stop);
  }

  static void nap(const Stop& stop) {
    stop.throw_if_requested();
    std::this_thread::sleep_for(20ms);
  }

  // Cancels the jobs of an earlier run, and asks what the partition offers.
  Partition connect() {
    for (RetryTimer timer;; sleep_on(timer, stop_)) {
      if (!controller_.cancel_all(stop_)) continue;
      if (const auto partition = controller_.describe_partition(user_, stop_)) return *partition;
    }
  }

  // An older run looks at its files less often, to spare the file server.
  void pause() const {
    const Time now = Stop::Clock::now();
    const Time end = now + std::clamp<Stop::Clock::duration>((now - start_) / 50, 200ms, 5s);
    while (Stop::Clock::now() < end) nap(stop_);
  }

  bool has_jobs() const {
    return may_have_unknown_jobs_ ||
           std::ranges::any_of(tasks_,
                               [](const auto& one) { return one.second.attempt.has_value(); }) ||
           std::ranges::any_of(unwanted_,
                               [&](const auto& one) { return !files_.read_end(one.second); });
  }

  // A *stray* is a job with this run's name that no task is waiting for. It may be working on a
  // shard, so nothing is submitted until the queue shows no stray.
  void await_strays() {
    awaits_strays_since_ = Stop::Clock::now();
    stray_timer_.hasten(*awaits_strays_since_);
  }

  void submit_held() {
    if (awaits_strays_since_) return;
    // The flag is set first, so that it stays set if the call throws after sbatch has run.
    may_have_unknown_jobs_ = true;
    may_have_unknown_jobs_ = !submitter_.submit_held(tasks_, stop_);
    if (may_have_unknown_jobs_) await_strays();
  }

  void read_queue(Time now) {
    next_listing_ = now + (awaits_strays_since_ ? time_to_first_listing : time_between_calls);
    stray_timer_.postpone(now);
    std::optional<Queue> queue = controller_.list(stop_);
    if (!queue) return;
    const bool is_any_running =
        std::ranges::any_of(*queue, [](const auto& one) { return one.second.state == "RUNNING"; });
    for (auto& [shard, task] : tasks_) {
      if (!task.attempt) continue;
      ShardTask::Attempt& attempt = *task.attempt;
      auto listed = queue->extract(attempt.job);
      if (listed) attempt.status = listed.mapped();
      const std::string& state = attempt.status.state;
      if (!listed || attempt.status.has_ended() || state == "COMPLETING") {
        if (!attempt.over_since) attempt.over_since = Stop::Clock::now();
        continue;
      }
      // A job may be missing from one listing, and be back in the next.
      if (!files_.read_end(shard)) attempt.over_since.reset();
      if (state == "PENDING" && lower_request(attempt)) {
        // The job becomes a stray, and its task is submitted again with the smaller request.
        queue->insert(std::move(listed));
        task.attempt.reset();
        may_have_unknown_jobs_ = true;
        await_strays();
      } else if (state == "PENDING") {
        report_waiting(attempt, is_any_running);
      } else if (!io::is_among(state, "RUNNING CONFIGURING") &&
                 noted_reasons_.insert(state).second) {
        note_(
            fmt::format("Slurm's job {} is {}, and tfvs is waiting for it", attempt.job.id, state));
      }
    }
    cancel_strays(*queue, now);
  }

  // Lowers the request of later jobs if this job is pending because tfvs has asked for too much.
  bool lower_request(const ShardTask::Attempt& attempt) {
    const std::string& reason = attempt.status.reason;
    if (asks_for_too_much_time(reason)) return resources_.ask_for_less_time(attempt.allowance);
    return asks_for_too_much_memory(reason) && resources_.ask_for_less_memory(attempt.allowance);
  }

  void report_waiting(const ShardTask::Attempt& attempt, bool is_any_running) {
    const std::string& reason = attempt.status.reason;
    // Among several partitions, the reason may hold for only one.
    if (can_never_start(reason) && !has_part(user_.partitions(), ","))
      throw EngineError(fmt::format(
          "Slurm's job {} can never start, for the reason {}. Use --sbatch to ask for other "
          "resources or for another partition.",
          attempt.job.id, reason));
    if (reason == "None" || (is_any_running && is_waiting_its_turn(reason))) return;
    if (noted_reasons_.insert(reason).second)
      note_(
          fmt::format("Slurm's job {} has not started, for the reason {}", attempt.job.id, reason));
  }

  // `rest` has the listed jobs that belong to no task.
  void cancel_strays(const Queue& rest, Time now) {
    std::set<JobId> strays;
    bool is_any_completing = false;
    for (const auto& [job, status] : rest) {
      if (status.state == "COMPLETING") {
        is_any_completing = true;
      } else if (!status.has_ended()) {
        strays.insert(job);
      }
    }
    if (!strays.empty()) {
      if (++listings_with_strays_ == most_cancellations)
        throw EngineError(fmt::format("scancel does not end Slurm's job {}", strays.begin()->id));
      controller_.cancel(with_whole_arrays(strays), stop_);
      // A job that has only now been cancelled needs time to end.
      if (awaits_strays_since_) awaits_strays_since_ = now;
      return;
    }
    listings_with_strays_ = 0;
    if (!awaits_strays_since_) return;
    if (is_any_completing && now - *awaits_strays_since_ < time_for_strays) return;
    awaits_strays_since_.reset();
    may_have_unknown_jobs_ = false;
    unwanted_.clear();
  }

  void cancel_unwanted(Time now) {
    if (unwanted_.empty() || now < next_cancellation_) return;
    std::set<JobId> jobs;
    for (const auto& [job, shard] : unwanted_) {
      if (!files_.read_end(shard)) jobs.insert(job);
    }
    const bool is_done = controller_.cancel(with_whole_arrays(jobs), stop_);
    next_cancellation_ = now + (is_done ? time_between_cancellations : time_between_calls);
    if (!is_done) return;
    unwanted_.clear();
    submitter_.expect_room(now);
  }

  // Names a whole array in place of its elements if no task needs that array. This spares the
  // controller a request for each element.
  std::set<JobId> with_whole_arrays(const std::set<JobId>& jobs) const {
    std::set<JobId> needed;
    for (const auto& [shard, task] : tasks_) {
      if (task.attempt) needed.insert(task.attempt->job.array());
    }
    std::set<JobId> fewer;
    for (const JobId& job : jobs) fewer.insert(needed.contains(job.array()) ? job : job.array());
    return fewer;
  }

  // A task whose job has failed is held back, to be submitted again.
  bool has_result(std::size_t shard, ShardTask& task, Time now) {
    ShardTask::Attempt& attempt = *task.attempt;
    const bool are_files_due = attempt.over_since && now - *attempt.over_since > time_for_a_file;
    if (const std::optional<TaskEnd> end = files_.read_end(shard)) {
      if (!attempt.over_since) attempt.over_since = Stop::Clock::now();
      // A shared file system may show the end of a task before it shows the work.
      return !end->has_nothing_left || end->input_error || are_files_due ||
             files_.is_finished(shard, task.of);
    }
    if (!attempt.failure && (attempt.failure = files_.read_failure(shard, attempt.submission))) {
      refuse_wrong_program(shard, *attempt.failure);
      // Only Slurm knows why a task was killed.
      next_listing_ = std::min(next_listing_, now + 3s);
    }
    const bool has_failed =
        attempt.failure ||
        io::is_among(attempt.status.state, "BOOT_FAIL FAILED NODE_FAIL OUT_OF_MEMORY");
    // While a job is COMPLETING, Slurm does not yet say why it has failed.
    const bool is_explained = attempt.over_since && attempt.status.state != "COMPLETING";
    if ((has_failed && is_explained) || are_files_due) retry(shard, task, now);
    return false;
  }

  void refuse_wrong_program(std::size_t shard, int status) const {
    if (status != 0 && status != status_not_executable && status != status_not_found) return;
    throw EngineError(fmt::format(
        "on Slurm's node, {} ended with status {} and no result. Use --program to say where the "
        "nodes have tfvs. {}",
        files_.program(), status, files_.describe_log(shard)));
  }

  void retry(std::size_t shard, ShardTask& task, Time now) {
    const ShardTask::Attempt& attempt = *task.attempt;
    const JobStatus& status = attempt.status;
    std::string fate = fmt::format("Slurm's job {} ", attempt.job.id);
    fate += status.has_ended() ? "ended as " + status.state : "left the queue";
    if (status.has_ended() && status.reason != "None") fate += " (" + status.reason + ")";
    if (attempt.failure) fate += fmt::format(" with status {}", *attempt.failure);
    // Preemption is the normal course of things in some partitions.
    if (status.state != "PREEMPTED" && ++task.failures == most_failures)
      throw EngineError(fmt::format(
          "{}. {} has given no result for shard {} in {} tries. The same command resumes the run, "
          "and --sbatch can ask for more memory or time. {}",
          fate, files_.program(), shard, most_failures, files_.describe_log(shard)));
    if (noted_reasons_.insert(status.state).second)
      note_(fate + ", so its task is submitted again");
    if (status.state == "TIMEOUT") ++task.timeouts;
    task.attempt.reset();
    submitter_.expect_room(now);
  }

  std::function<void(const std::string&)> note_;
  Stop stop_;
  UserOptions user_;
  JobFiles files_;
  Controller controller_;
  Resources resources_;
  Submitter submitter_;
  ShardTasks tasks_;
  // The jobs that are still to be cancelled, with their shards.
  std::map<JobId, std::size_t> unwanted_;
  std::set<std::size_t> cancelled_shards_;
  // The states and reasons that the user has been told of.
  std::set<std::string> noted_reasons_;
  Time start_ = Stop::Clock::now();
  Time next_listing_ = start_;
  Time next_cancellation_ = start_;
  // At the start, the strays are the jobs of an earlier run.
  std::optional<Time> awaits_strays_since_ = start_;
  RetryTimer stray_timer_;
  std::size_t listings_with_strays_ = 0;
  bool may_have_unknown_jobs_ = false;
};

}  // namespace
}  // namespace tfvs::verify::slurm

namespace tfvs::verify {

std::unique_ptr<ClusterEngine> slurm_engine(const EngineOptions& options, const Stop& stop) {
  return std::make_unique<slurm::Engine>(options, stop);
}

}  // namespace tfvs::verify
