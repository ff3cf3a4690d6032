#pragma once

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Tests a solver on the orders that `description` gives or, if `scope` has an input, on the
/// tournaments of that file. The sweep's one row counts as `tournaments` those that are not seeded,
/// and as `checked` all instances. It ends at the first failure.
Sweep certification_sweep(const SolverUnderTest& solver, CertifyRun description, Scope scope = {});

/// For an external solver: records the solver's files, and makes the sweep start afresh unless it
/// resumes unfinished work with the same files. `note` is told why.
void tie_to_solver(Sweep& sweep, const std::function<void(const std::string&)>& note);

/// Throws InputError if a file of the solver that made `state` has changed since.
void require_unchanged_solver(const RunState& state, const std::string& directory);

/// Tests the solver on one instance, and adds the result to `evidence`.
void certify_instance(const SolverUnderTest& solver, const Digraph& digraph, const Weights& weights,
                      Evidence& evidence, const Stop& stop);

/// Runs the solver on `failure` once more, with no other copy of it running. If it fails again,
/// then for up to `seconds` this deletes vertices, and arcs where the class allows it, and
/// simplifies weights, for as long as the solver fails in the same way. `progress` is told the
/// number of runs so far.
Shrinking shrink(const SolverUnderTest& solver, enumerate::DigraphClass kind, Witness& failure,
                 double seconds, const Stop& stop,
                 const std::function<void(std::size_t)>& progress);

}  // namespace tfvs::verify
