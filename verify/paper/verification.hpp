#pragma once

// From a list of built-in claims to a sweep, and from the sweep's state to verdicts.

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Checks each claim up to its order or, if `scope` has an input, on the tournaments of that file
/// that lie in the claim's domain. The sweep has one row for each claim.
Sweep paper_sweep(const std::vector<Claim>& claims, const Sampling& sampling,
                  const Scope& scope = {});

Verdict paper_verdict(const RunState& state, std::size_t row);

}  // namespace tfvs::verify
