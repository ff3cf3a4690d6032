#pragma once

#include "tfvs/verify/cluster/engine.hpp"
#include "tfvs/verify/cluster/task_files.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Carries out the run `plan` on the cluster that `options.place` names, and returns the combined
/// results of the workers. Each worker builds its own copy of `plan` from `job`, the user's request
/// as JSON, and from copies of the files `inputs`. Throws InputError and EngineError.
RunState coordinate(const Plan& plan, const std::string& job, const io::InputFiles& inputs,
                    const RunOptions& options);

}  // namespace tfvs::verify
