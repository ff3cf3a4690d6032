#include "tfvs/verify/cluster/slurm/submitter.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace tfvs::verify::slurm {
namespace {

// A site's own limit may still count a job for a while after the job has ended.
constexpr std::chrono::minutes time_for_room{5};
// The coordinator asks for longer tasks than this only for a search that finds nothing new.
constexpr double seconds_of_a_stuck_search = 3600;

// These are the limits of accounting, such as QOSMaxSubmitJobPerUserLimit, and MaxJobCount.
bool is_queue_full(const Reply& refusal) {
  return refusal.mentions({"submitjob", "queue full", "temporarily unable",
                           "temporarily unavailable", "temporarily disabled",
                           "unable to create job record"});
}

}  // namespace

bool Submitter::submit_held(ShardTasks& tasks, const Stop& stop) {
  const Time now = Stop::Clock::now();
  if (!timer_.is_due(now)) return true;
  bool was_refused = false;
  for (ClusterEngine::Shards shards; !(shards = next_array(tasks)).empty();) {
    stop.throw_if_requested();
    const Reply reply = submit_array(shards, tasks);
    if (reply.succeeded) {
      last_queued_ = now;
      if (!was_refused) room_ = std::max(room_, 2 * shards.size());
    } else if (reply.is_unanswered()) {
      timer_.postpone(now);
      return false;
    } else if (!adapt_to(reply, shards.size(), tasks.at(shards[0]))) {
      was_refused = true;
      room_ = std::max<std::size_t>(1, shards.size() / 2);
      if (shards.size() > 1) continue;
      hold_back(reply, tasks, now);
      break;
    }
  }
  return true;
}

void Submitter::expect_room(Time now) {
  last_queued_ = now;
  timer_.hasten(now);
}

// The elements of an array share their time limit.
ClusterEngine::Shards Submitter::next_array(const ShardTasks& tasks) const {
  ClusterEngine::Shards shards;
  const ShardTask* first = nullptr;
  for (const auto& [shard, task] : tasks) {
    if (task.attempt) continue;
    if (first == nullptr) first = &task;
    if (task.timeouts == first->timeouts && task.seconds == first->seconds) shards.push_back(shard);
    if (shards.size() == std::min(most_elements_, room_)) break;
  }
  return shards;
}

// MaxArraySize bounds the indices of an array, so they start from 0 whatever the shards are.
Reply Submitter::submit_array(const ClusterEngine::Shards& shards, ShardTasks& tasks) {
  const ShardTask& first = tasks.at(shards[0]);
  const Allowance allowance = resources_.allowance_for(first.seconds, first.timeouts);
  if (first.seconds >
          std::max(seconds_of_a_stuck_search, working_seconds(first.seconds, allowance)) &&
      !std::exchange(has_noted_short_jobs_, true))
    note_(
        "the search has found nothing new in the time that one job may take. A SAT solver starts "
        "afresh "
        "in each job, so the search may need more --shards or a longer time limit");
  Words options = resources_.options(allowance);
  if (has_arrays_) options.push_back(fmt::format("--array=0-{}", shards.size() - 1));
  for (const std::size_t shard : shards) files_.clear(shard);
  const auto [reply, array] = controller_.submit(
      options,
      files_.script(shards, first.of, working_seconds(first.seconds, allowance), ++submissions_));
  for (std::size_t index = 0; array && index < shards.size(); ++index) {
    const JobId job{array->cluster,
                    has_arrays_ ? fmt::format("{}_{}", array->id, index) : array->id};
    tasks.at(shards[index]).attempt = ShardTask::Attempt{job, submissions_, allowance};
  }
  return reply;
}

// Returns whether the refusal is of something that tfvs has chosen, and now chooses otherwise.
bool Submitter::adapt_to(const Reply& refusal, std::size_t size, const ShardTask& task) {
  if (refusal.mentions({"invalid job array"}) && has_arrays_) {
    has_arrays_ = size > 1;
    most_elements_ = std::max<std::size_t>(1, size / 2);
    return true;
  }
  if (is_queue_full(refusal)) return false;
  const Allowance refused = resources_.allowance_for(task.seconds, task.timeouts);
  if (refusal.mentions({"maxwall", "minutesperjob", "time limit is invalid"}))
    return resources_.ask_for_less_time(refused);
  return refusal.mentions({"memory", "--mem", "maxmem"}) && resources_.ask_for_less_memory(refused);
}

// Slurm has refused even a single job. A site may word its limit in any way, so a refusal is taken
// for a full queue if jobs of the same kind have just been accepted.
void Submitter::hold_back(const Reply& refusal, const ShardTasks& tasks, Time now) {
  if (std::ranges::any_of(tasks, [](const auto& one) { return one.second.attempt.has_value(); }))
    last_queued_ = now;
  if (!is_queue_full(refusal) && (!last_queued_ || now - *last_queued_ > time_for_room))
    throw EngineError("Slurm refuses the jobs: " + refusal.errors);
  if (!std::exchange(has_noted_limit_, true))
    note_("Slurm takes no more jobs for now, so tfvs keeps offering the rest: " + refusal.errors);
  timer_.postpone(now);
}

}  // namespace tfvs::verify::slurm
