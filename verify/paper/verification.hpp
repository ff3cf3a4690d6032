#pragma once

// The steps by which `tfvs verify` checks its built-in claims, from the paper of Mnich, Vassilevska
// Williams and Végh: preparing the checks, and giving a verdict on each claim from their results.

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

/// Prepares, without running them, the checks of the built-in `claims`. Most claims are checked on
/// all tournaments that they apply to, up to an order that each claim sets. If `scope` has an input
/// file, the tournaments come from that file instead. The results will be in the order of `claims`.
Sweep paper_sweep(const std::vector<Claim>& claims, const Sampling& sampling,
                  const Scope& scope = {});

Verdict paper_verdict(const RunState& state, std::size_t row);

}  // namespace tfvs::verify
