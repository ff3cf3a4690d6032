#pragma once

// Submits work to Slurm in job arrays of a size that the site accepts. A site limits the size of an
// array and the number of a user's jobs, and no command shows all those limits. So an array that is
// refused is halved, and work for which the queue has no room is held back until later.

#include <map>
#include <optional>
#include <vector>

#include "tfvs/verify/cluster/slurm/controller.hpp"
#include "tfvs/verify/cluster/slurm/resources.hpp"
#include "tfvs/verify/cluster/slurm/retry_timer.hpp"

namespace tfvs::verify::slurm {

/// A request that a Slurm job work for `seconds` on one of the `of` shards into which a long
/// computation is split. If the job fails, another may be submitted for the same request.
struct ShardTask {
  std::size_t of = 1;
  double seconds = 0;
  /// The number of Slurm jobs that have failed while doing this task.
  std::size_t failures = 0;
  /// The number of Slurm jobs for this task that have failed by reaching their time limit.
  std::size_t timeouts = 0;

  struct Attempt {
    JobId job;
    /// The serial number of the sbatch call that submitted this job. The job writes this number
    /// beside its exit status, so that a status left by an earlier job is not taken for its own.
    std::size_t submission;
    Allowance allowance;
    /// The job's status as squeue last reported it.
    JobStatus status{};
    /// The exit status of the tfvs process in this job, if that process ended without a result.
    std::optional<int> failure{};
    /// The time at which the job was first seen to have ended. The job's files may become visible
    /// only later.
    std::optional<Time> over_since{};
  };
  /// The Slurm job that was submitted to carry out this task. Absent while the task waits to be
  /// submitted.
  std::optional<Attempt> attempt{};
};

/// The tasks that Slurm jobs have yet to finish. A long computation is split into numbered parts,
/// called shards, and the key is the number of the shard that a task works on.
using ShardTasks = std::map<std::size_t, ShardTask>;

class Submitter {
 public:
  Submitter(Controller& controller, Resources& resources, const JobFiles& files,
            std::function<void(const std::string&)> note)
      : controller_(controller), resources_(resources), files_(files), note_(std::move(note)) {}

  /// Submits a Slurm job for each of `tasks` that has no job yet, as far as Slurm's queue has room.
  /// Returns false only if sbatch got no answer: a job may then exist that `tasks` does not record.
  /// Throws EngineError if Slurm refuses the jobs for a reason that waiting will not cure.
  bool submit_held(ShardTasks& tasks, const Stop& stop);
  /// Call this when one of the run's jobs has left Slurm's queue. Jobs that were held back because
  /// the queue was full are then offered to Slurm again soon.
  void expect_room(Time now);

 private:
  ClusterEngine::Shards next_array(const ShardTasks& tasks) const;
  Reply submit_array(const ClusterEngine::Shards& shards, ShardTasks& tasks);
  bool adapt_to(const Reply& refusal, std::size_t size, const ShardTask& task);
  void hold_back(const Reply& refusal, const ShardTasks& tasks, Time now);

  Controller& controller_;
  Resources& resources_;
  const JobFiles& files_;
  std::function<void(const std::string&)> note_;
  /// The largest job array that the site is thought to accept. Slurm's default allows 1,001
  /// elements.
  std::size_t most_elements_ = 1000;
  bool has_arrays_ = true;
  /// The number of further jobs that Slurm's queue is thought to have room for.
  std::size_t room_ = most_elements_;
  std::size_t submissions_ = 0;
  /// The last time at which a job of this run was known to be in Slurm's queue.
  std::optional<Time> last_queued_;
  bool has_noted_limit_ = false;
  bool has_noted_short_jobs_ = false;
  RetryTimer timer_;
};

}  // namespace tfvs::verify::slurm
