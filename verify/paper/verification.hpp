#pragma once

// From a list of claims to a run, and from the run's tally to verdicts.

#include <string>
#include <vector>

#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs {

/// Sweeps each claim up to its `order`. The plan has one row for each claim.
Plan verification_plan(const std::vector<Claim>& claims, const Sampling& sampling);

struct ClaimResult {
  Claim claim;
  Evidence evidence;
  Status status = Status::undecided;
  /// The orders covered, in a few characters.
  std::string coverage{};
  /// Nothing tells in which cases a user's statement could have failed.
  bool counts_non_vacuous = true;

  std::optional<std::uint64_t> non_vacuous() const {
    return counts_non_vacuous ? std::optional(evidence.non_vacuous) : std::nullopt;
  }
  bool as_expected() const { return status == claim.expected; }
};

/// The verdicts of a run of verification_plan. Only a finished run says "holds".
std::vector<ClaimResult> results_of(const RunState& state);

/// The claim on the given tournaments alone. Those outside its domain say nothing and are left out.
ClaimResult check_on(const Claim& claim, const std::vector<SmallTournament>& tournaments,
                     const Sampling& sampling, const Stop& stop);

}  // namespace tfvs
