#pragma once

#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"
#include "tfvs/verify/runs/proof_folder.hpp"
#include "tfvs/verify/search/methods/question.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {

/// A SAT formula whose models are the digraphs that a search looks for, together with the solver
/// that works on it. Each object uses one kind of symmetry-breaking clauses.
class SatAttempt {
 public:
  /// Builds a SAT formula for the digraphs that meet the conditions of `question`, and have an
  /// automorphism with the cycle lengths `symmetry`. All of `question` must be encodable for SAT.
  /// `way` chooses the symmetry-breaking clauses. If the search is divided among several processes,
  /// `shard` selects this one's part. Throws TooLarge and Stopped.
  SatAttempt(const Question& question, const enumerate::CycleLengths& symmetry,
             statement::Break way, const Stop& stop, const enumerate::Shard& shard = {});

  /// Runs the SAT solver, and stores the digraph that it finds in `found`. If a value is being
  /// optimised, the solver looks for ever better digraphs than `best`, and `found` holds the
  /// latest. Returns Ending::answered once a digraph is good enough to end the search, and
  /// Ending::exhausted if the formula has no further model. In a search for a list, each digraph is
  /// added to members() and excluded from the formula, until no model is left.
  ///
  /// Throws TooLarge and Stopped. If the work budget stopped the solver, the next call continues
  /// from where it stopped.
  Ending solve(const std::optional<Number>& best, std::optional<UnconfirmedWitness>& found);

  /// The digraphs that solve() has found for a list.
  const MemberList& members() const { return lister_.members(); }

  /// Checks the SAT solver's DRAT proof that the formula is unsatisfiable, and saves the proof
  /// under `name` if `folder` has a path. For a list, the models that were excluded are saved too,
  /// as `name`.d6. Call this only after solve() has returned Ending::exhausted.
  void confirm(const std::string& name, const ProofFolder& folder);

 private:
  void require_better_than(const std::optional<Number>& best);
  bool take_witness(const SmallDigraph& digraph, std::optional<UnconfirmedWitness>& found);
  void take_member(const SmallDigraph& digraph);
  void refine_against(const SmallDigraph& digraph);

  const Question& question_;
  std::unique_ptr<statement::DigraphFormula> formula_;
  int lacks_value_ = 0;
  statement::SymbolicNumber objective_;
  /// When the search maximises or minimises a value: the best value so far. The formula has a
  /// clause that requires a better one.
  std::optional<Number> best_;
  std::unique_ptr<statement::RefiningSolver> solver_;
  /// In a search for a list, this examines the models and keeps the members.
  Examiner lister_;
  /// A line of digraph6 for each model that is a member of the list, labelled as in the formula.
  std::string excluded_;
};

}  // namespace tfvs::verify
