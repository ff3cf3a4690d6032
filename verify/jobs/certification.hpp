#pragma once

// The steps of `certify`, which are the same for an algorithm, a command and a Python function.

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

inline constexpr std::size_t max_large_order = 64;

/// The job with its defaults filled in. Throws InputError unless the algorithm takes the class.
CertifyRun certify_run_of(const CertifyJob& job, std::optional<std::size_t> max_order);
SolverUnderTest solver_of(const CertifyJob& job);

/// The sweep, which concludes with the hunt and with shrinking a failure.
Sweep sweep_to_certify(const CertifyJob& job, const Scope& scope, const RunOptions& options);

}  // namespace tfvs::verify
