#pragma once

// Turns a list of built-in claims into the work of checking them, and turns the results of that
// work into verdicts.

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Returns the work of checking each claim on all tournaments of its class, up to the claim's
/// largest order. If `scope` has an input file, the claim is checked on the file's tournaments of
/// that class instead. The results have one entry for each claim, in the order of `claims`.
Sweep paper_sweep(const std::vector<Claim>& claims, const Sampling& sampling,
                  const Scope& scope = {});

Verdict paper_verdict(const RunState& state, std::size_t row);

}  // namespace tfvs::verify
