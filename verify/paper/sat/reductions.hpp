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
  /// The failure of the claim, without T7-freeness.
  TournamentFormula failure;
  /// The vertices that come from the counterexample, and so are T7-free.
  Mask t7_free;
  /// Makes a model of `failure` into a tournament on which the claim fails at the root 0.
  SmallTournament (*as_counterexample)(const SmallTournament&) = nullptr;
};

/// Throws InputError for a claim that is not part of the layer theorem.
std::vector<Obligation> obligations_of(const std::string& claim);

}  // namespace tfvs::verify
