#pragma once

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

/// Plans the job, and runs the plan in the place that the options name. A run that is stopped gives
/// an unfinished state, but a sample throws Stopped. Throws InputError.
RunState run_job(Job job, const RunOptions& given);

/// What a cluster's worker does. It reads the job of the run in `directory`, goes on with one shard
/// for about `seconds`, and leaves word of how that ended. Throws Stopped if it got nowhere.
void run_task(const std::string& directory, const enumerate::Shard& shard, double seconds,
              const Stop& stop);

/// `stop` with the time limit that the job has if the user gives none.
Stop with_default_time_limit(const Stop& stop, const Job& job);

}  // namespace tfvs::verify
