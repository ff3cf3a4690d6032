#pragma once

// What tfvs asks of Slurm's controller. All jobs of one state directory have one name, so Slurm
// itself remembers which they are, even if sbatch's answer is lost.

#include <map>
#include <optional>
#include <set>
#include <string>

#include "tfvs/verify/cluster/slurm/job_files.hpp"
#include "tfvs/verify/cluster/slurm/last_will.hpp"
#include "tfvs/verify/cluster/slurm/partition.hpp"

namespace tfvs::verify::slurm {

/// The run ends if the controller has not answered for this long.
inline constexpr std::chrono::minutes time_for_the_controller{15};

struct JobId {
  /// Empty for the local cluster.
  std::string cluster;
  /// A job's number such as 12, or an element of a job array such as 12_3.
  std::string id;

  /// The whole array that this job is an element of.
  JobId array() const { return {cluster, id.substr(0, id.find('_'))}; }
  bool operator<(const JobId& other) const {
    return cluster != other.cluster ? cluster < other.cluster : id < other.id;
  }
};

/// A state and a reason as squeue names them, such as PENDING and Priority.
struct JobStatus {
  std::string state;
  std::string reason;

  bool has_ended() const;
};

using Queue = std::map<JobId, JobStatus>;

struct Submission {
  Reply reply;
  /// The job array, if Slurm has taken it.
  std::optional<JobId> job;
};

/// A call that the controller does not answer returns nothing or false, and can be repeated later.
/// The user is told once, and after `time_for_the_controller` such a call throws EngineError.
class Controller {
 public:
  Controller(const JobFiles& files, const UserOptions& user,
             std::function<void(const std::string&)> note);

  std::optional<Partition> describe_partition(const UserOptions& user, const Stop& stop);
  /// The jobs of this state directory, with those that have ended in the last few minutes.
  std::optional<Queue> list(const Stop& stop);
  /// This call cannot be stopped, so that no job is submitted after all have been cancelled.
  Submission submit(const Words& options, const std::string& script);
  bool cancel(const std::set<JobId>& jobs, const Stop& stop);
  bool cancel_all(const Stop& stop);

  /// The shell command that cancels all jobs of this state directory.
  std::string cancel_all_command() const;

 private:
  Reply call(const std::string& name, const std::string& command, const Stop& stop);
  void record_silence(const std::string& caller, const Reply& reply, Stop::Clock::time_point asked);
  void write_will();

  std::string name_;
  std::string marker_;
  std::function<void(const std::string&)> note_;
  /// The clusters that jobs may be on.
  std::set<std::string> clusters_;
  std::optional<LastWill> will_;
  bool has_listed_ = false;
  bool has_submitted_ = false;
  /// Since when each kind of call has had no answer. One kind may fail while the others work.
  std::map<std::string, Stop::Clock::time_point> silent_since_;
};

}  // namespace tfvs::verify::slurm
