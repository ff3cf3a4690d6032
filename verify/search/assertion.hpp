#pragma once

// Checks whether statements are true of every tournament in a scope.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// The stage that checks `statements`. They share one pass over the tournaments, and each invariant
/// that they use. The census for statement i goes into row `rows[i]`.
Stage assertion_stage(const std::vector<Statement>& statements,
                      const std::vector<std::size_t>& rows, const Scope& scope);

Sweep assertion_sweep(const Statement& statement, const Scope& scope);

}  // namespace tfvs::verify
