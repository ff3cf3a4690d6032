#pragma once

// An engine places tasks on machines, and runs a task again if its machine is lost. A *task* works
// on one shard for a while, as `tfvs cluster --state DIR --task I/M --seconds S`.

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

  /// Cancels the tasks that are left.
  virtual ~ClusterEngine() = default;

  /// Whether tasks write to the state directory as they go. If not, their files come when they end.
  virtual bool shares_folder() const = 0;
  /// How many tasks can run at once. Dask gives no number, because its workers come and go.
  virtual std::optional<std::size_t> count_workers() = 0;
  virtual void submit(const Shards& shards, std::size_t of, double seconds) = 0;
  /// wait() says no more about these shards.
  virtual void cancel(const Shards& shards) = 0;
  /// Waits a moment, and returns the shards whose tasks have ended. Throws EngineError if the
  /// engine has given one up.
  virtual Shards wait() = 0;
};

struct EngineOptions {
  /// The state directory of the run.
  std::string directory;
  /// The tfvs that tasks run, as an absolute path or as a name to look up on the PATH.
  std::string program;
  /// Whether a Dask worker that lacks `program` may run the tfvs on its own PATH instead.
  bool accepts_other_program = false;
  /// The number of threads of one task. Slurm is asked for as many processors.
  std::size_t threads = 1;
  /// The user's options for sbatch. They win over the defaults of tfvs.
  std::vector<std::string> sbatch_options{};
  /// Tells the user why the run is waiting, or why a task is run again.
  std::function<void(const std::string&)> note = [](const std::string&) {};
};

/// Runs tasks as job arrays on Slurm, whose nodes have to see the state directory. It cancels the
/// jobs that an earlier run has left, and its own jobs even if the program dies.
std::unique_ptr<ClusterEngine> slurm_engine(const EngineOptions& options, const Stop& stop);

/// An executor in Python. `ask` takes a call of `Tasks.answer` in python/tfvs/_cluster.py as JSON,
/// and returns its result.
std::unique_ptr<ClusterEngine> executor_engine(std::function<std::string(const std::string&)> ask);

/// Runs tasks on the workers of the Dask scheduler at `address`.
std::unique_ptr<ClusterEngine> dask_engine(const std::string& address, const EngineOptions& options,
                                           const Stop& stop);

/// A failure of an engine or of its machines.
class EngineError : public std::system_error {
 public:
  explicit EngineError(const std::string& cause)
      : std::system_error(std::make_error_code(std::errc::io_error)), cause_(cause) {}
  const char* what() const noexcept override { return cause_.what(); }

 private:
  std::runtime_error cause_;
};

}  // namespace tfvs::verify
