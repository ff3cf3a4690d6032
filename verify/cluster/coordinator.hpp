#pragma once

// Runs a plan on a cluster. The command itself runs as usual on this machine, checks its input and
// prints its report. Only run_plan() is replaced: it has an engine run the shards, and adds them
// up.

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

struct ClusterRun {
  /// The words after `tfvs` with which a task makes the same plan.
  std::vector<std::string> command;
  /// Is called once the command has been checked, and only if there is work left.
  std::function<std::unique_ptr<ClusterEngine>(const Stop&)> connect;
  std::optional<std::size_t> shards{};
  /// Where to keep the proofs of a search. Empty to keep none.
  std::string proof_directory{};
};

/// For RunOptions::takes_over. The options need a state directory. `inputs` has seen the files that
/// the command has read.
RunState run_on_cluster(const ClusterRun& cluster, const io::TravellingFiles& inputs,
                        const Plan& plan, const RunOptions& options);

}  // namespace tfvs::verify
