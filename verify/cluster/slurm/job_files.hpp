#pragma once

// The script of a job, and the files that it leaves in the state directory. The script holds no
// word of the user's command, because tasks read that from the state directory.

#include <chrono>
#include <optional>
#include <string>

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"

namespace tfvs::verify::slurm {

/// By default, NFS may hide a new file from another machine for 60 seconds.
inline constexpr std::chrono::seconds time_for_a_file{90};

class JobFiles {
 public:
  /// Writes the marker of this run, and removes the markers of earlier runs.
  explicit JobFiles(const EngineOptions& options);

  /// The state directory and the program, by their full paths.
  const std::string& directory() const { return directory_; }
  const std::string& program() const { return program_; }
  /// The path of a file that exists until another run starts in the same directory.
  const std::string& marker() const { return marker_; }

  /// The script of a job array whose element i works on `shards[i]`. `submission` is a number that
  /// no other script of this run has.
  std::string script(const ClusterEngine::Shards& shards, std::size_t of, double seconds,
                     std::size_t submission) const;
  /// Removes what the shard's last task has left, before the next task is submitted.
  void clear(std::size_t shard) const;

  std::optional<TaskEnd> read_end(std::size_t shard) const { return files_.read_end(shard); }
  /// Whether the shard's stored state shows here that all its pieces are done.
  bool is_finished(std::size_t shard, std::size_t of) const;
  /// The exit status of the program, if it has ended in that submission without a result.
  std::optional<int> read_failure(std::size_t shard, std::size_t submission) const;
  /// A sentence that quotes the end of the task's log, or that says why there is no log.
  std::string describe_log(std::size_t shard) const;

 private:
  std::string path(const std::string& kind, std::size_t shard) const;

  std::string directory_;
  std::string program_;
  TaskFiles files_;
  std::string marker_;
};

}  // namespace tfvs::verify::slurm
