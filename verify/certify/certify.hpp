#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Sets up a test of the feedback vertex set solver `solver`, but does not run it. The test uses
/// digraphs with the numbers of vertices that `description` gives or, if `scope` has an input file,
/// the tournaments in that file. It ends at the solver's first failure.
///
/// Running the test yields one Evidence. Its member `checked` counts all weighted digraphs that the
/// solver was given. Its member `tournaments` counts the digraphs that were enumerated or read, but
/// not those drawn at random.
Sweep certification_sweep(const SolverUnderTest& solver, CertifyRun description, Scope scope = {});

}  // namespace tfvs::verify
