#pragma once

#include <vector>

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/paper/sat/reductions.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Proves `claim` by SAT for T7-free tournaments with any number of vertices. A tournament is
/// T7-free if any 7 of its vertices include 5 that form a transitive subtournament. Each of
/// `obligations` describes a SAT instance for one way in which the claim could fail, and is shown
/// to be unsatisfiable. The verdict's `checked` and `non_vacuous` both count the instances.
///
/// Throws std::logic_error if either of two safeguards fails. First, the DRAT checker must accept
/// each proof. Second, without the condition of being T7-free, each instance must have a model on
/// which `claim.check` fails. That shows that the encoding does not contradict itself.
Verdict prove(const Claim& claim, const std::vector<Obligation>& obligations,
              const RunOptions& options);

}  // namespace tfvs::verify
