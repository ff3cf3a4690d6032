#pragma once

// The sweeps that evaluate statements. Each has a source file of its own.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// The stage that checks whether `statements` are true of every tournament in the scope. They share
/// one pass over the tournaments, and each invariant that they use. Statement i has the row
/// `rows[i]`.
Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope);
Sweep assertion_sweep(const Statement& statement, const Scope& scope);

/// Lists or counts the tournaments in the scope. The lines of a file are listed as they stand,
/// whatever their format. They go to RunOptions::output as they come, or else they are kept in the
/// state.
Sweep listing_sweep(const Scope& scope, const ListingRun& run, const RunOptions& options = {});

/// Counts the values of each expression. Throws InputError for one that is a set.
Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope);

/// Lists the tournaments that satisfy a statement while no proper subtournament does. The scope's
/// conditions choose among those tournaments, and are not asked of their subtournaments.
Sweep minimal_sweep(const Statement& statement, const Scope& scope);

}  // namespace tfvs::verify
