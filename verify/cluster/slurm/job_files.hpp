#pragma once

// The batch script of a Slurm job, and the files that the job leaves in the state directory. The
// script contains nothing from the user's question, because workers read the question from the
// state directory.

#include <chrono>
#include <optional>
#include <string>

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"

namespace tfvs::verify::slurm {

/// How long to wait for a file that another machine has written. By default, NFS may hide a new
/// file for 60 seconds.
inline constexpr std::chrono::seconds time_for_a_file{90};

class JobFiles {
 public:
  /// Creates a marker file that identifies this run in the state directory, and removes the marker
  /// files of earlier runs.
  explicit JobFiles(const EngineOptions& options);

  /// These two functions return the full paths of the state directory and of the tfvs program that
  /// the jobs run.
  const std::string& directory() const { return directory_; }
  const std::string& program() const { return program_; }
  /// Returns the path of this run's marker file, which exists until another run starts in the same
  /// directory.
  const std::string& marker() const { return marker_; }

  /// Returns the batch script of a job array. The run is divided into `of` shares, and element i of
  /// the array works on the share `shards[i]` for `seconds`. `submission` must be a number that no
  /// other script of this run has.
  std::string script(const ClusterEngine::Shards& shards, std::size_t of, double seconds,
                     std::size_t submission) const;
  /// Removes the files that say how the last job for the share number `shard` ended. Call this
  /// before the next job for that share is submitted.
  void clear(std::size_t shard) const;

  std::optional<TaskEnd> read_end(std::size_t shard) const { return files_.read_end(shard); }
  /// Returns whether the state file of share `shard` of `of`, as this machine sees it, shows all
  /// its units of work as done.
  bool is_finished(std::size_t shard, std::size_t of) const;
  /// Returns the exit status of tfvs if the job for the share number `shard` ended without a
  /// result. Only a job whose script had the number `submission` counts.
  std::optional<int> read_failure(std::size_t shard, std::size_t submission) const;
  /// Returns a sentence for an error message that quotes the end of the log of the job for the
  /// share number `shard`, or that says why there is no log.
  std::string describe_log(std::size_t shard) const;

 private:
  std::string path(const std::string& kind, std::size_t shard) const;

  std::string directory_;
  std::string program_;
  TaskFiles files_;
  std::string marker_;
};

}  // namespace tfvs::verify::slurm
