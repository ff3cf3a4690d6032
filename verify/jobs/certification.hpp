#pragma once

// The steps of `tfvs certify`, which tests a solver against known optima. The steps are the same
// for a built-in algorithm, a shell command and a Python function.

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

inline constexpr std::size_t max_large_order = 64;

/// Returns the settings for testing the solver of `job`, with the defaults filled in. Throws
/// InputError if the job's algorithm does not accept the job's class of digraphs.
CertifyRun certify_run_of(const CertifyJob& job, std::optional<std::size_t> max_order);
SolverUnderTest solver_of(const CertifyJob& job);

/// Returns the work of testing the job's solver on the instances of `scope`. After those tests, the
/// work ends with a search for worse instances if the job asks for one, and with shrinking any
/// instance on which the solver failed.
Sweep sweep_to_certify(const CertifyJob& job, const Scope& scope, const RunOptions& options);

}  // namespace tfvs::verify
