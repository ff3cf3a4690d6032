#pragma once

// The interface to a cluster's scheduler, Dask or Slurm, which is called an *engine* here. A run is
// divided into shares, called *shards*. A *task* is one process that works on one shard for a
// limited time, as `tfvs cluster --state DIR --task I/M --seconds S`. An engine places tasks on
// machines, and runs a task again if its machine is lost.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify {

class ClusterEngine {
 public:
  using Shards = std::vector<std::size_t>;

  /// Cancels the work that is still queued or running on the cluster.
  virtual ~ClusterEngine() = default;

  /// Returns whether workers write directly to the run's state directory as they go. If not, a
  /// worker's files arrive only when it has ended.
  virtual bool shares_folder() const = 0;
  /// Returns how many worker processes the cluster can run at once. Returns nothing for Dask, whose
  /// workers come and go.
  virtual std::optional<std::size_t> count_workers() = 0;
  virtual void submit(const Shards& shards, std::size_t of, double seconds) = 0;
  /// Cancels the cluster's work on `shards`, the numbers of some parts of the run. wait() does not
  /// report those parts afterwards.
  virtual void cancel(const Shards& shards) = 0;
  /// Waits briefly, and returns the numbers of the parts of the run (shards) whose worker processes
  /// have ended. Throws EngineError if a part has failed and will not be tried again.
  virtual Shards wait() = 0;
};

struct EngineOptions {
  /// The directory in which the run stores its progress.
  std::string directory;
  /// The tfvs program that the workers run, as an absolute path or as a name to look up on the
  /// PATH.
  std::string program;
  /// Whether a worker of the Dask cluster may fall back on the tfvs on its own PATH, if it lacks
  /// the executable that the field `program` names.
  bool accepts_other_program = false;
  /// The number of threads of each worker process. Slurm is asked for that many processors for each
  /// job.
  std::size_t threads = 1;
  /// The user's options for sbatch. They override the defaults of tfvs.
  std::vector<std::string> sbatch_options{};
  /// Receives messages for the user, such as why the run is waiting, or why some work is submitted
  /// again.
  std::function<void(const std::string&)> note = [](const std::string&) {};
};

/// Returns a ClusterEngine that runs its worker processes as Slurm job arrays. Slurm's nodes must
/// be able to see `options.directory`. Any jobs left by an earlier run in that directory are
/// cancelled. The new jobs are cancelled even if this program dies.
std::unique_ptr<ClusterEngine> slurm_engine(const EngineOptions& options, const Stop& stop);

/// Returns a ClusterEngine that runs its worker processes through a Python executor, such as a Dask
/// client. `ask` must pass a JSON request to `Tasks.answer` in python/tfvs/_cluster.py, and return
/// the reply.
std::unique_ptr<ClusterEngine> executor_engine(std::function<std::string(const std::string&)> ask);

/// Returns a ClusterEngine that runs its worker processes on the Dask cluster whose scheduler is at
/// `address`.
std::unique_ptr<ClusterEngine> dask_engine(const std::string& address, const EngineOptions& options,
                                           const Stop& stop);

/// Thrown when a cluster's scheduler, or one of its machines, fails.
class EngineError : public std::system_error {
 public:
  explicit EngineError(const std::string& cause)
      : std::system_error(std::make_error_code(std::errc::io_error)), cause_(cause) {}
  const char* what() const noexcept override { return cause_.what(); }

 private:
  std::runtime_error cause_;
};

}  // namespace tfvs::verify
