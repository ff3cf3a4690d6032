#pragma once

// The sweeps that evaluate a user's statements. A sweep goes through all tournaments of some
// orders, or of a file. Each kind of sweep here has its own source file.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Returns a pass over the tournaments of `scope` that checks whether each of `statements` is true
/// of all of them. An invariant that several statements use is computed once for each tournament.
/// The results of statement i are stored under the index `rows[i]`.
Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope);
Sweep assertion_sweep(const Statement& statement, const Scope& scope);

/// Returns the work of listing or counting the tournaments of `scope`. A tournament from a file is
/// listed as its original line, whatever the format. Lines go to `options.output` as they are
/// found. If that function is unset or the run is stored on disk, they are kept in the run's state
/// instead.
Sweep listing_sweep(const Scope& scope, const ListingRun& run, const RunOptions& options = {});

/// Returns the work of making a line for each tournament of `scope`: its digraph6, and a tab and a
/// value for each expression. The lines go to `options.output`, or are kept in the run's state if
/// that function is unset or the run is stored on disk.
Sweep survey_each_sweep(const std::vector<Statement>& expressions, const Scope& scope,
                        const RunOptions& options);

/// Returns the work of counting how many tournaments of `scope` give each value of each expression.
/// Throws InputError for an expression whose value is a set.
Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope);

/// Returns the work of listing the tournaments that satisfy `statement` while none of their proper
/// subtournaments does. The conditions of `scope` select among those minimal tournaments, and are
/// not applied to their subtournaments.
Sweep minimal_sweep(const Statement& statement, const Scope& scope);

}  // namespace tfvs::verify
