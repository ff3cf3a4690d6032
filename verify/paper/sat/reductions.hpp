#pragma once

// Reduces each part of the paper's layer theorem to a finite list of SAT instances. The theorem is
// about the layers of a tournament, which group the vertices by their distance to a root vertex.
// docs/proofs.md states the theorem, and argues that a counterexample of any size would satisfy one
// of the instances.

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

struct Obligation {
  Profile profile;
  /// Adds to a formula the clauses which say that the claim fails. The claim's hypothesis, that the
  /// tournament has no subtournament in the family T7, is not among these clauses.
  std::function<void(TournamentFormula&)> require_failure;
  /// The vertices of the formula among which every 7 must contain a transitive 5 (T7-freeness).
  /// They stand for vertices of a supposed counterexample. An artificial root vertex is left out.
  Mask t7_free;
  /// Extends a model of the clauses of `require_failure` to a tournament on which the claim fails
  /// with vertex 0 as the root. Null if the model is already such a tournament.
  SmallTournament (*as_counterexample)(const SmallTournament&) = nullptr;
};

/// Returns the SAT instances that must all be unsatisfiable for the claim named `claim` to hold in
/// tournaments of every size. Throws InputError if no such reduction exists for that claim.
std::vector<Obligation> obligations_of(const std::string& claim);

}  // namespace tfvs::verify
