#pragma once

// Checks whether statements are true of every tournament in a scope.

#include "tfvs/verify/search/sweep.hpp"
#include "tfvs/verify/search/verdict.hpp"

namespace tfvs::verify {

/// The stage that checks `statements`. They share one pass over the tournaments, and each invariant
/// that they use. The evidence for statement i goes into row `rows[i]`.
Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope);

Sweep assertion_sweep(const Statement& statement, const Scope& scope);

/// The verdict for a row of an assertion_stage(). A counterexample has been confirmed without the
/// plan, and the tournaments counted are then the smaller ones and the counterexample itself.
Verdict assertion_verdict(const RunState& state, std::size_t row = 0);

}  // namespace tfvs::verify
