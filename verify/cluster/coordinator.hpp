#pragma once

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Divides `plan` into shares, runs them on the cluster that `options.place` names, and adds up
/// their results. Each worker rebuilds the same plan from `job`, which is the job as JSON, and from
/// copies of the files `inputs`. Throws InputError and EngineError.
RunState coordinate(const Plan& plan, const std::string& job, const io::InputFiles& inputs,
                    const RunOptions& options);

}  // namespace tfvs::verify
