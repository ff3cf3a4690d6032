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

/// Looks for a smaller instance on which the solver fails, and stores it in `failure`.
///
/// The solver first runs on `failure` once more, with no other copy of the solver running. If it
/// fails again, the instance is simplified for up to `seconds`: vertices are deleted, arcs are
/// deleted if the class `kind` allows that, and weights are set to 1. A change is kept if the
/// solver still fails in the same way. `progress` is called with the number of solver runs so far.
Shrinking shrink(const SolverUnderTest& solver, enumerate::DigraphClass kind, Witness& failure,
                 double seconds, const Stop& stop,
                 const std::function<void(std::size_t)>& progress);

}  // namespace tfvs::verify
