#pragma once

// The steps of `tfvs certify`, which tests a solver against known optima. The steps are the same
// for a built-in algorithm, a shell command and a Python function.

#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::verify {

/// Returns the settings for testing the solver of `job`, with the defaults filled in. Throws
/// InputError if the job's algorithm does not accept the job's class of digraphs.
CertifyRun certify_run_of(const CertifyJob& job, std::optional<std::size_t> max_order);
SolverUnderTest solver_of(const CertifyJob& job);

/// Prepares, without running them, the tests of the solver of `job` on the digraphs that `scope`
/// selects. When the result is run, it also searches for inputs with a worse approximation ratio if
/// `job.hunt` is set. If the solver fails on an input, it tries to make that input smaller.
Sweep sweep_to_certify(const CertifyJob& job, const Scope& scope, const RunOptions& options);

}  // namespace tfvs::verify
