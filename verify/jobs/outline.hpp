#pragma once

#include "tfvs/verify/jobs/job.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::verify {

/// Parses the job's statements, and says what is to be swept and what searched. It notes in the job
/// each file that the run reads. Throws InputError.
Outline outline_of(Job& job, const RunOptions& options);

}  // namespace tfvs::verify
