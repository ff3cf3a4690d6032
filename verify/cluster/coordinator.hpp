#pragma once

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Has the engine of the place OnCluster run the shards of the plan, and adds them up. The job has
/// to be in the state directory, for the tasks to read. Throws InputError and EngineError.
RunState coordinate(const Plan& plan, const RunOptions& options);

}  // namespace tfvs::verify
