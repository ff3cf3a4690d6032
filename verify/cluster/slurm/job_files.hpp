#pragma once

// The batch script of a Slurm job, and the files that the job leaves in the directory where the run
// stores its progress. The script does not contain the statements to be checked, because workers
// read them from that directory.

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

  /// Returns the full path of the directory in which the run stores its progress.
  const std::string& directory() const { return directory_; }
  /// Returns the full path of the tfvs program that the Slurm jobs run, or its bare name if it is
  /// not on this machine's PATH.
  const std::string& program() const { return program_; }
  /// Returns the path of an empty file whose name is unique to this run of tfvs. Each Slurm job
  /// waits for that file before it starts work, because a shared file system may be slow to show
  /// new files. A later run in the same directory deletes the file.
  const std::string& marker() const { return marker_; }

  /// Returns the batch script of a Slurm job array. A run is split into `of` parts, called shards.
  /// Job i of the array works on shard `shards[i]` for `seconds`. `submission` identifies the
  /// script, and must be unique within the run.
  std::string script(const ClusterEngine::Shards& shards, std::size_t of, double seconds,
                     std::size_t submission) const;
  /// Removes the files that say how the previous Slurm job for part `shard` of the run ended. Call
  /// this before submitting another job for that part.
  void clear(std::size_t shard) const;

  std::optional<TaskEnd> read_end(std::size_t shard) const { return files_.read_end(shard); }
  /// Returns whether part `shard` of a run that is split into `of` parts is finished, according to
  /// its progress file as this machine sees it.
  bool is_finished(std::size_t shard, std::size_t of) const;
  /// If the Slurm job for part `shard` of the run ended without a result, returns the exit status
  /// of tfvs in that job. `submission` is the number that was passed to script() for that job.
  /// Failures of jobs with another number are ignored.
  std::optional<int> read_failure(std::size_t shard, std::size_t submission) const;
  /// Returns a sentence for an error message about the Slurm job for part `shard` of the run. The
  /// sentence quotes the end of the job's log, or says that the log is missing or empty.
  std::string describe_log(std::size_t shard) const;

 private:
  std::string path(const std::string& kind, std::size_t shard) const;

  std::string directory_;
  std::string program_;
  TaskFiles files_;
  std::string marker_;
};

}  // namespace tfvs::verify::slurm
