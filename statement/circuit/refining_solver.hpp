#pragma once

#include "tfvs/statement/circuit/digraph_formula.hpp"
#include "tfvs/statement/circuit/resumable_sat.hpp"

namespace tfvs::statement {

/// Solves a formula with lazily added clauses: when the caller rejects a model, clauses that rule
/// the model out are added and the search goes on. The member functions throw Stopped when the
/// formula's Stop asks.
class RefiningSolver {
 public:
  /// A callback that accepts or rejects a digraph that the SAT solver has found. Before it returns
  /// false, it must add clauses to the SAT formula that rule out the solver's model.
  using Accept = std::function<bool(const SmallDigraph&)>;

  /// Prepares to solve `formula`, and to record a DRAT proof. A proof that grows past
  /// `max_trace_bytes` is dropped, and next_proof_steps() then has to solve the formula again.
  RefiningSolver(DigraphFormula& formula, std::size_t max_trace_bytes);

  const DigraphFormula& formula() const { return formula_; }

  /// Prepares for clauses that speak of arcs alone, such as those that exclude a digraph. Adding
  /// them then leaves the recorded proof valid. Call this before find_model().
  void freeze_arcs();

  /// Solves the formula, and returns the digraph of the first model that `accept` accepts. An empty
  /// `accept` accepts every model. Returns nothing if the formula is unsatisfiable, but check the
  /// DRAT proof before trusting that. If Stopped is thrown because a WorkBudget has run out, the
  /// next call resumes the search.
  std::optional<SmallDigraph> find_model(const Accept& accept);
  /// The formula adds some of its clauses lazily. This adds those that rule out the solver's
  /// current model, from which `digraph` was read. Returns whether any clause was added.
  bool refine(const SmallDigraph& digraph);

  /// Returns the next steps of a DRAT proof that the formula, with all clauses added so far, is
  /// unsatisfiable. Returns nothing at the end of the proof. Call this only after find_model() has
  /// found no model. The work budget does not interrupt this function.
  std::optional<std::string> next_proof_steps();

 private:
  DigraphFormula& formula_;
  /// Limits how long the SAT solver runs at a time when next_proof_steps() solves the formula again
  /// to get a DRAT proof. In each pause, the proof checker reads the steps produced so far.
  WorkBudget slice_;
  std::unique_ptr<ResumableSat> solver_;
  /// How far the formula's clauses have been passed to `solver_`. Formula::add_to() resumes from
  /// this position, so that only newer clauses are added.
  std::size_t added_;
  bool has_more_to_refute_ = false;
};

}  // namespace tfvs::statement
