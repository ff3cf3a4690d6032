#include "tfvs/verify/paper/prove.hpp"

#include "tfvs/core/parallel.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {
namespace {

Witness failure_in_model(const Claim& claim, const Obligation& obligation, SmallTournament t,
                         const std::string& name) {
  if (obligation.as_counterexample != nullptr) t = obligation.as_counterexample(t);
  Evidence evidence;
  TournamentCase one({}, {});
  one.set_tournament(t);
  claim.check(one, evidence);
  if (!evidence.counterexample || evidence.counterexample->root != 0) {
    throw std::logic_error("a model of " + name + " does not break the claim");
  }
  return *evidence.counterexample;
}

// An encoding that contradicts itself would "prove" anything.
void guard(const Claim& claim, const Obligation& obligation, const TournamentFormula& failure,
           const std::string& name) {
  sat::SatSolver solver(failure.stop());
  failure.add_to(solver);
  if (!solver.satisfiable()) {
    throw std::logic_error(name + " is unsatisfiable even without T7-freeness");
  }
  failure_in_model(claim, obligation, as_tournament(failure.digraph_in(solver)), name);
}

std::optional<Witness> discharge(const Claim& claim, const Obligation& obligation,
                                 const RunOptions& options) {
  const std::string name = claim.heading.name + "-" + obligation.profile.name();
  TournamentFormula formula(enumerate::without_symmetry(obligation.profile.order()), options.stop);
  obligation.require_failure(formula);
  guard(claim, obligation, formula, name);

  require_free_of(formula, *Family::t7().rule(), obligation.t7_free);
  const std::optional<SmallTournament> t = model_or_checked_proof(formula, name, options.proofs);
  if (!t) return std::nullopt;
  const Witness witness = failure_in_model(claim, obligation, *t, name);
  if (obligation.as_counterexample != nullptr || Family::t7().find_copy(*t, t->vertices())) {
    throw std::logic_error(name + " is satisfiable, so the reduction proves nothing");
  }
  return witness;
}

}  // namespace

Verdict prove(const Claim& claim, const std::vector<Obligation>& obligations,
              const RunOptions& options) {
  if (options.proofs.is_wanted()) io::make_directory(options.proofs.path);
  Verdict verdict{
      .claim = claim.heading, .method = Method::sat, .orders = "all", .is_replayable = true};
  Evidence evidence;
  bool is_finished = true;
  try {
    run_in_order(obligations.size(), options.jobs, [&](std::size_t i, const AwaitTurn&) {
      return [&, witness = discharge(claim, obligations[i], options)] {
        evidence.record(true, !witness, [&] { return *witness; });
        return !witness;
      };
    });
  } catch (const Stopped&) {
    is_finished = false;
  }
  verdict.rest_on(evidence, is_finished);
  return verdict;
}

}  // namespace tfvs::verify
