#pragma once

// Each part of the layer theorem as a finite list of SAT instances. docs/proofs.md argues that a
// counterexample of any order would satisfy one of them.

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

struct Obligation {
  Profile profile;
  /// Requires that the claim fails. It does not require T7-freeness.
  std::function<void(TournamentFormula&)> require_failure;
  /// The vertices that come from the counterexample, and so are T7-free.
  Mask t7_free;
  /// Turns a model of `failure` into a tournament on which the claim fails at the root 0.
  SmallTournament (*as_counterexample)(const SmallTournament&) = nullptr;
};

/// The obligations that prove a claim. Throws InputError unless it is part of the layer theorem.
std::vector<Obligation> obligations_of(const std::string& claim);

}  // namespace tfvs::verify
