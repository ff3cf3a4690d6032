#pragma once

#include "tfvs/statement/circuit/resumable_sat.hpp"
#include "tfvs/statement/circuit/tournament_formula.hpp"

namespace tfvs::statement {

/// Solves a formula with lazily added clauses: when the caller rejects a model, clauses that rule
/// the model out are added and the search goes on. The member functions throw Stopped when the
/// formula's Stop asks.
class RefiningSolver {
 public:
  /// A callback that says whether the tournament in a model is wanted. Before it returns false, the
  /// callback must add clauses to the formula that rule the model out.
  using Accept = std::function<bool(const SmallTournament&)>;

  /// Prepares to solve `formula`, and to record a DRAT proof. A proof that grows past
  /// `max_trace_bytes` is dropped, and next_proof_steps() then has to solve the formula again.
  RefiningSolver(TournamentFormula& formula, std::size_t max_trace_bytes);

  const TournamentFormula& formula() const { return formula_; }

  /// Returns the tournament of the first model that `accept` accepts. An empty `accept` accepts
  /// every model. Returns nothing if the formula is unsatisfiable, which must not be trusted until
  /// the DRAT proof has been checked. If the work budget interrupts a call, the next call resumes
  /// the search.
  std::optional<SmallTournament> find_model(const Accept& accept);
  /// Adds the clauses that the formula has left out so far, and that rule out the solver's current
  /// model. `t` is the tournament in that model. Returns whether any clause was added.
  bool refine(const SmallTournament& t);

  /// Returns the next steps of a DRAT proof that the formula, with all clauses added so far, is
  /// unsatisfiable. Returns nothing at the end of the proof. Call this only after find_model() has
  /// found no model. The work budget does not interrupt this function.
  std::optional<std::string> next_proof_steps();

 private:
  TournamentFormula& formula_;
  /// Limits how long the solver runs between two pauses, when it has to solve the formula again to
  /// produce a proof. The pauses let the proof checker catch up.
  WorkBudget slice_;
  std::unique_ptr<ResumableSat> solver_;
  /// The position up to which the formula's clauses have been given to the solver, as
  /// Formula::add_to() returns it.
  std::size_t added_;
  bool has_more_to_refute_ = false;
};

}  // namespace tfvs::statement
