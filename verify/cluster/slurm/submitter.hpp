#pragma once

// Submits tasks in job arrays that the site takes. A site limits the size of an array and the
// number of a user's jobs, and no command shows all those limits. So an array that is refused is
// halved, and tasks for which there is no room are held back.

#include <map>
#include <optional>
#include <vector>

#include "tfvs/verify/cluster/slurm/controller.hpp"
#include "tfvs/verify/cluster/slurm/resources.hpp"
#include "tfvs/verify/cluster/slurm/retry_timer.hpp"

namespace tfvs::verify::slurm {

/// The work on one shard, from when the coordinator asks for it until it has a result.
struct ShardTask {
  std::size_t of = 1;
  double seconds = 0;
  /// How many of its jobs have failed, and how many of those reached their time limit.
  std::size_t failures = 0;
  std::size_t timeouts = 0;

  struct Attempt {
    JobId job;
    /// The number that JobFiles::script() was given.
    std::size_t submission;
    Allowance allowance;
    /// What squeue last said of the job.
    JobStatus status{};
    /// The exit status of the program, if it has ended without a result.
    std::optional<int> failure{};
    /// When the job was first seen to be over. Its files may not be visible yet.
    std::optional<Time> over_since{};
  };
  /// Is absent while the task is held back.
  std::optional<Attempt> attempt{};
};

/// The tasks by their shards.
using ShardTasks = std::map<std::size_t, ShardTask>;

class Submitter {
 public:
  Submitter(Controller& controller, Resources& resources, const JobFiles& files,
            std::function<void(const std::string&)> note)
      : controller_(controller), resources_(resources), files_(files), note_(std::move(note)) {}

  /// Submits the tasks that are held back, as far as there is room. Returns false only if sbatch
  /// got no answer, so that a job may exist which no task knows of. Throws EngineError if Slurm
  /// refuses the jobs for good.
  bool submit_held(ShardTasks& tasks, const Stop& stop);
  /// Says that a job has left the queue, so that there may be room again.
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
  /// The largest array that the site is thought to take. Slurm's default allows 1,001 elements.
  std::size_t most_elements_ = 1000;
  bool has_arrays_ = true;
  /// How many more jobs the queue is thought to have room for.
  std::size_t room_ = most_elements_;
  std::size_t submissions_ = 0;
  /// When a job of this run was last known to be in the queue.
  std::optional<Time> last_queued_;
  bool has_noted_limit_ = false;
  bool has_noted_short_jobs_ = false;
  RetryTimer timer_;
};

}  // namespace tfvs::verify::slurm
