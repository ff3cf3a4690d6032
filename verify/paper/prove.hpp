#pragma once

#include <vector>

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/paper/sat/reductions.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Proves a claim for every order. The claim holds only if each obligation is refuted by a proof
/// that the DRAT checker accepts. `checked` counts the obligations. `non_vacuous` counts those
/// that, without T7-freeness, have a model on which the claim's own code fails. Throws
/// std::logic_error if either safeguard fails.
Verdict prove(const Claim& claim, const std::vector<Obligation>& obligations,
              const RunOptions& options);

}  // namespace tfvs::verify
