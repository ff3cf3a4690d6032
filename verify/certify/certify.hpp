#pragma once

#include "tfvs/verify/certify/corpus.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Returns the order up to which a solver gets every digraph of the class `kind`, unless the user
/// names another. `is_external` says whether the solver is the user's own.
std::size_t usual_max_order(DigraphClass kind, bool is_external);

/// Sets up a test of the feedback vertex set solver `solver`, but does not run it. The test takes
/// the graphs of `corpus`, then all small digraphs, then random ones, and then large ones
/// whose optimum is known by construction. `description` gives their orders. If `scope` has an
/// input file, the test takes the tournaments in that file instead. It ends at the solver's first
/// failure.
///
/// Running the test yields one Evidence. Its member `checked` counts all weighted digraphs that the
/// solver has answered or failed on. Its member `tournaments` counts the digraphs that were
/// enumerated or read from the input file.
Sweep certification_sweep(const SolverUnderTest& solver, CertifyRun description,
                          const Scope& scope = {}, const Corpus& corpus = {});

}  // namespace tfvs::verify
