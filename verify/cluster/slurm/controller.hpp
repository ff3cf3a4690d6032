#pragma once

// The requests that tfvs makes to Slurm's controller. All jobs of one state directory have the same
// job name. So tfvs can find its jobs by that name, even if the answer of sbatch was lost.

#include <map>
#include <optional>
#include <set>
#include <string>

#include "tfvs/verify/cluster/slurm/job_files.hpp"
#include "tfvs/verify/cluster/slurm/last_will.hpp"
#include "tfvs/verify/cluster/slurm/partition.hpp"

namespace tfvs::verify::slurm {

/// A run ends with an error if Slurm's controller has not answered for this long.
inline constexpr std::chrono::minutes time_for_the_controller{15};

struct JobId {
  /// The name of the Slurm cluster that has the job. Empty for the local cluster.
  std::string cluster;
  /// A job's number such as 12, or an element of a job array such as 12_3.
  std::string id;

  /// Returns the ID of the whole job array of which this job is an element.
  JobId array() const { return {cluster, id.substr(0, id.find('_'))}; }
  bool operator<(const JobId& other) const {
    return cluster != other.cluster ? cluster < other.cluster : id < other.id;
  }
};

/// The state of a Slurm job and the reason for that state, as squeue names them, such as PENDING
/// and Priority.
struct JobStatus {
  std::string state;
  std::string reason;

  bool has_ended() const;
};

using Queue = std::map<JobId, JobStatus>;

struct Submission {
  Reply reply;
  /// The ID of the submitted job array. Absent unless Slurm confirmed that it accepted the array.
  std::optional<JobId> job;
};

/// Submits, lists and cancels the Slurm jobs of one run. If Slurm's controller does not answer, a
/// call returns nothing or false, and can be repeated later. The user is told of the silence once.
/// When the silence has lasted for `time_for_the_controller`, such a call throws EngineError.
class Controller {
 public:
  Controller(const JobFiles& files, const UserOptions& user,
             std::function<void(const std::string&)> note);

  std::optional<Partition> describe_partition(const UserOptions& user, const Stop& stop);
  /// Lists the Slurm jobs of this run's state directory, including those that ended in the last few
  /// minutes. Returns nothing if Slurm does not answer.
  std::optional<Queue> list(const Stop& stop);
  /// Submits `script` with sbatch. The call cannot be interrupted, because a submission that was
  /// still under way could create a job after all jobs have been cancelled.
  Submission submit(const Words& options, const std::string& script);
  bool cancel(const std::set<JobId>& jobs, const Stop& stop);
  bool cancel_all(const Stop& stop);

  /// Returns the shell command that cancels all Slurm jobs of this run's state directory.
  std::string cancel_all_command() const;

 private:
  Reply call(const std::string& name, const std::string& command, const Stop& stop);
  void record_silence(const std::string& caller, const Reply& reply, Stop::Clock::time_point asked);
  void write_will();

  std::string name_;
  std::string marker_;
  std::function<void(const std::string&)> note_;
  /// The names of the Slurm clusters on which this run may have jobs. The empty name is the local
  /// cluster.
  std::set<std::string> clusters_;
  std::optional<LastWill> will_;
  bool has_listed_ = false;
  bool has_submitted_ = false;
  /// For each Slurm command that is getting no answer, the time at which the silence began. One
  /// command may fail while the others work.
  std::map<std::string, Stop::Clock::time_point> silent_since_;
};

}  // namespace tfvs::verify::slurm
