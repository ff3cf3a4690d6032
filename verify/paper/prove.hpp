#pragma once

#include <vector>

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/paper/sat/reductions.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Proves `claim`, a claim about tournaments that are free of the family T7, for every number of
/// vertices. Each of `obligations` describes a SAT instance for one way in which the claim could
/// fail, and is shown to be unsatisfiable. The verdict's `checked` and `non_vacuous` both count the
/// instances.
///
/// There are two safeguards, and std::logic_error is thrown if either fails. The DRAT checker must
/// accept each proof. And if T7 is allowed, each instance must have a model on which `claim.check`
/// fails, which shows that the encoding does not contradict itself.
Verdict prove(const Claim& claim, const std::vector<Obligation>& obligations,
              const RunOptions& options);

}  // namespace tfvs::verify
