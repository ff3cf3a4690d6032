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

/// Prepares `sweep`, a test of a user's solver program, so that saved results of an older version
/// of the solver are never reused. A saved run is resumed only if it is unfinished and the solver's
/// files are unchanged. Otherwise the test starts afresh, and `note` is called with the reason.
void tie_to_solver(Sweep& sweep, const std::function<void(const std::string&)>& note);

/// Throws InputError if `state` is the stored test of an external solver, and one of that solver's
/// files has changed since the test. `directory` is named in the message.
void require_unchanged_solver(const RunState& state, const std::string& directory);

}  // namespace tfvs::verify
