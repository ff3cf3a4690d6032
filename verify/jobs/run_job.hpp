#pragma once

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

/// Runs `job` where `given.place` says, such as on this machine or on a cluster, and returns the
/// results. A run that is stopped returns an unfinished state, but an estimate (AsSample) that is
/// stopped throws Stopped. Throws InputError.
RunState run_job(Job job, const RunOptions& given);

/// Does the work of one worker process on a cluster. Reads the job that is stored in `directory`,
/// continues the share `shard` of that job for about `seconds`, and writes a file that says why the
/// work ended. Throws Stopped if `stop` ends the work before any progress is made.
void run_task(const std::string& directory, const enumerate::Shard& shard, double seconds,
              const Stop& stop);

/// Returns `stop`, with the job's default time limit added if `stop` has no deadline. Only a job
/// that maximises or minimises a value has a default limit.
Stop with_default_time_limit(const Stop& stop, const Job& job);

}  // namespace tfvs::verify
