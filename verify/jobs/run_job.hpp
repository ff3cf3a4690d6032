#pragma once

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

/// Runs `job` and returns its results. `given.place` says where to run it, such as on this machine
/// or on a cluster. If the run is interrupted, the results so far are returned, except that an
/// estimate of the running time (AsSample) or a cluster's worker (AsTask) may throw Stopped. Throws
/// InputError for an invalid job.
RunState run_job(Job job, const RunOptions& given);

/// Does the work of one worker process on a cluster. It reads the job that is stored in
/// `directory`, and works for about `seconds` on the part of that job that `shard` selects. It then
/// writes a file that says why it ended. Throws Stopped if `stop` interrupts before any progress is
/// made.
void run_task(const std::string& directory, const enumerate::Shard& shard, double seconds,
              const Stop& stop);

/// Returns `stop`, with the job's default time limit added if `stop` has no deadline. Only a job
/// that maximises or minimises a value has a default limit.
Stop with_default_time_limit(const Stop& stop, const Job& job);

}  // namespace tfvs::verify
