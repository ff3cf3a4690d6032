#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/search/methods/question.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {

/// A SAT formula whose models are the tournaments that a search looks for, together with the solver
/// that works on it. Each object uses one kind of symmetry-breaking clauses.
class SatAttempt {
 public:
  /// Builds the formula for the tournaments that have an automorphism with the cycle lengths
  /// `symmetry`. Every part of `question` must be encodable for SAT. `way` chooses the
  /// symmetry-breaking clauses, and `shard` keeps the formula to one share of the tournaments.
  /// Throws TooLarge and Stopped.
  SatAttempt(const Question& question, const enumerate::CycleLengths& symmetry,
             statement::Break way, const Stop& stop, const enumerate::Shard& shard = {});

  /// Runs the SAT solver, and stores in `found` each tournament that qualifies and improves on
  /// `best` and on the earlier finds. Returns Ending::answered if a tournament ends the search, and
  /// Ending::exhausted if no further tournament exists.
  ///
  /// Throws TooLarge and Stopped. If the work budget stopped the solver, the next call continues
  /// from where it stopped.
  Ending solve(const std::optional<Number>& best, std::optional<UnconfirmedWitness>& found);

  /// Checks the solver's DRAT proof, and saves it under `name` if `folder` has a path. Call this
  /// only after solve() has returned Ending::exhausted.
  void confirm(const std::string& name, const ProofFolder& folder) {
    confirm_refutation(*solver_, name, folder);
  }

 private:
  void require_better_than(const std::optional<Number>& best);

  const Question& question_;
  statement::TournamentFormula formula_;
  int lacks_value_ = 0;
  statement::SymbolicNumber objective_;
  /// The value of the optimised expression that the clauses so far require a model to improve on.
  std::optional<Number> best_;
  std::unique_ptr<statement::RefiningSolver> solver_;
};

}  // namespace tfvs::verify
