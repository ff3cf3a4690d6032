#pragma once

// Builds the SAT instances that prove the layer theorem of Mnich, Vassilevska Williams and Végh
// (2016). The theorem is about the layers of a tournament, which group the vertices by their
// distance to a root vertex. docs/proofs.md states the theorem, and argues that a counterexample of
// any size would satisfy one of the instances.

#include <functional>
#include <string>
#include <vector>

#include "tfvs/verify/paper/sat/cores.hpp"

namespace tfvs::verify {

struct Obligation {
  Profile profile;
  /// Adds clauses which say that the formula's tournament violates the conclusion of the claim
  /// being proved. The caller adds the claim's hypothesis, that any 7 vertices include a transitive
  /// 5.
  std::function<void(TournamentFormula&)> require_failure;
  /// The vertices on which the SAT instance assumes that any 7 include a transitive 5. These are
  /// all its vertices, except any helper vertex that is no part of the supposed counterexample.
  Mask t7_free;
  /// Adds vertices to a tournament that the SAT solver found, to make it a full counterexample to
  /// the claim being proved. Null if the solver's tournament needs no more vertices.
  SmallTournament (*as_counterexample)(const SmallTournament&) = nullptr;
};

/// Returns SAT instances that together prove the built-in claim named `claim`, such as
/// "layer3-dominated". If all are unsatisfiable, the claim holds for tournaments of every size.
/// Throws InputError if the claim has no proof by SAT.
std::vector<Obligation> obligations_of(const std::string& claim);

}  // namespace tfvs::verify
