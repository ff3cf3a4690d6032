#pragma once

#include "tfvs/statement/circuit/resumable_sat.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

/// Solves a formula that is refined as its models are turned down. Its functions throw Stopped when
/// the formula's Stop says so.
class RefiningSolver {
 public:
  /// Says whether a model is wanted. If it is not, this must add clauses that rule the model out.
  using Accept = std::function<bool(const SmallTournament&)>;

  /// A proof that grows past `max_trace_bytes` is dropped, and has to be found again.
  RefiningSolver(TournamentFormula& formula, std::size_t max_trace_bytes);

  const TournamentFormula& formula() const { return formula_; }

  /// Returns the first model that is accepted. An empty `accept` takes every model. That there is
  /// none is a mere hint until the judge has checked the proof. After the budget has interrupted a
  /// call, the next call goes on from there.
  std::optional<SmallTournament> find_model(const Accept& accept);
  /// Runs the formula's refiners on the present model `t`, and says whether they added a clause.
  bool refine(const SmallTournament& t);

  /// Once find_model() has found nothing, this gives the next steps of a DRAT proof for the formula
  /// as it stands, or nothing at the proof's end. The budget does not interrupt it.
  std::optional<std::string> next_proof_steps();

 private:
  TournamentFormula& formula_;
  /// The budget under which a proof is found again, a slice at a time.
  WorkBudget slice_;
  std::unique_ptr<ResumableSat> solver_;
  /// How much of the formula the solver has.
  std::size_t added_;
  bool has_more_to_refute_ = false;
};

}  // namespace tfvs::statement
