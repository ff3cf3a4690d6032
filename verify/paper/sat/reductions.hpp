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
  /// A claim about tournaments is proved by showing that a SAT formula for a counterexample is
  /// unsatisfiable. This function adds the clauses which say that the claim's conclusion fails. The
  /// caller adds the hypothesis, that any 7 vertices contain a transitive subtournament on 5.
  std::function<void(TournamentFormula&)> require_failure;
  /// In a SAT formula for a counterexample to a claim, any 7 of these vertices must contain a
  /// transitive subtournament on 5. The set has all of the formula's vertices, except any helper
  /// vertex that is no part of the counterexample.
  Mask t7_free;
  /// A SAT formula may describe only a part of a counterexample to a claim. This function takes the
  /// tournament that the solver found, and adds the missing vertices. Null if none are missing.
  SmallTournament (*as_counterexample)(const SmallTournament&) = nullptr;
};

/// Returns SAT instances that together prove the built-in claim named `claim`, such as
/// "layer3-dominated". If all are unsatisfiable, the claim holds for tournaments of every size.
/// Throws InputError if the claim has no proof by SAT.
std::vector<Obligation> obligations_of(const std::string& claim);

}  // namespace tfvs::verify
