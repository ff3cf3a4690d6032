#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/search/methods/question.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {

/// One formula for a question, with one way to break symmetry, and the solver that works on it.
class SatAttempt {
 public:
  /// The question must have an encoding. Throws TooLarge and Stopped.
  SatAttempt(const Question& question, const enumerate::CycleLengths& symmetry,
             statement::Break way, const Stop& stop, const enumerate::Shard& shard = {});

  /// Puts ever better witnesses into `found`, starting above `best`. It is exhausted when the
  /// solver sees no further witness. Throws TooLarge and Stopped. After the budget has stopped it,
  /// the next call goes on from there.
  Ending solve(const std::optional<Number>& best, std::optional<UnconfirmedWitness>& found);

  /// Has the judge check the proof, after solve() is exhausted.
  void confirm(const std::string& name, const ProofFolder& folder) {
    confirm_refutation(*solver_, name, folder);
  }

 private:
  void require_better_than(const std::optional<Number>& best);

  const Question& question_;
  statement::TournamentFormula formula_;
  int lacks_value_ = 0;
  statement::SymbolicNumber objective_;
  /// The value on which the formula requires an improvement.
  std::optional<Number> best_;
  std::unique_ptr<statement::RefiningSolver> solver_;
};

}  // namespace tfvs::verify
