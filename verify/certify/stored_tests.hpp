#pragma once

// Keeps the stored results of a test from vouching for a solver that has changed since.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Prepares `sweep`, a test of a user's solver program, so that saved results of an older version
/// of the solver are never reused. A saved run is resumed only if it is unfinished and the solver's
/// files are unchanged. Otherwise the test starts afresh, and `note` is called with the reason.
void tie_to_solver(Sweep& sweep, const std::function<void(const std::string&)>& note);

/// Throws InputError if `state` is the stored test of an external solver, and one of that solver's
/// files has changed since the test. `directory` is named in the message.
void require_unchanged_solver(const RunState& state, const std::string& directory);

}  // namespace tfvs::verify
