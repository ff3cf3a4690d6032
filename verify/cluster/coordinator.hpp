#pragma once

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Runs the shards of the plan on the cluster that `options.place` names, and adds them up. The
/// tasks make the same plan from the text `job` and copies of its `inputs`. Throws InputError and
/// EngineError.
RunState coordinate(const Plan& plan, const std::string& job, const io::InputFiles& inputs,
                    const RunOptions& options);

}  // namespace tfvs::verify
