#pragma once

// The sweeps that evaluate a user's statements. A sweep goes through all digraphs of some orders,
// or of a file.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Prepares one pass over the digraphs that `scope` selects, to check whether each of `statements`
/// is true of them all. An invariant that several statements use is computed only once for each
/// digraph. The result for `statements[i]` is stored at index `rows[i]` of the list of results.
Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope);
Sweep assertion_sweep(const Statement& statement, const Scope& scope);

/// Prepares a run that lists or counts the digraphs that `scope` selects. A digraph from a file is
/// listed as its original line. The lines are passed to `options.output` as they are found. If that
/// callback is unset or the run is saved on disk, they are kept with the run's results instead.
Sweep listing_sweep(const Scope& scope, const ListingRun& run, const RunOptions& options = {});

/// Prepares a run that lists the family called `name`, which must be given by a rule, as T7 and
/// 24:6 are. The family decides the order and the conditions of `scope`. If the family has over a
/// million members, this function or a plain sweep of the result throws InputError.
Sweep family_sweep(const std::string& name, Scope scope, const Stop& stop);

/// Prepares a run that writes a line for each digraph that `scope` selects. The line has the
/// digraph's digraph6 and the values of `expressions`, separated by tabs. The lines are passed to
/// `options.output`. If that callback is unset or the run is saved on disk, they are kept with the
/// run's results instead.
Sweep survey_each_sweep(const std::vector<Statement>& expressions, const Scope& scope,
                        const RunOptions& options);

/// Prepares a run that makes a histogram of each of `expressions`, over the digraphs that `scope`
/// selects. Throws InputError for an expression whose value is a set.
Sweep survey_sweep(const std::vector<Statement>& expressions, const Scope& scope);

/// Prepares a run that lists the minimal digraphs that satisfy `statement`, meaning that no proper
/// subdigraph satisfies it. The conditions in `scope` only filter that list, and play no part in
/// deciding what is minimal.
Sweep minimal_sweep(const Statement& statement, const Scope& scope);

}  // namespace tfvs::verify
