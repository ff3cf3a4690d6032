#include "tfvs/verify/search/methods/sat_attempt.hpp"

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/circuit/cubes.hpp"
#include "tfvs/statement/cnf/encoder.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t max_kept_trace_bytes = std::size_t{250} << 20U;
constexpr std::uint64_t work_between_checks = 2'000'000'000;
constexpr std::uint64_t work_of_a_model = 100'000;

std::string text_of(const Question& question) {
  std::string text;
  for (const Statement& one : question.where)
    text += (text.empty() ? "(" : " and (") + one.text() + ")";
  if (question.refutes)
    text += (text.empty() ? "not (" : " and not (") + question.refutes->text() + ")";
  return text.empty() ? "True" : text;
}

}  // namespace

SatAttempt::SatAttempt(const Question& question, const enumerate::CycleLengths& symmetry,
                       statement::Break way, const Stop& stop, const enumerate::Shard& shard)
    : question_(question), formula_(symmetry, stop, max_size) {
  statement::Encoder encoder(formula_);
  if (way == statement::Break::lex && symmetry.size() == formula_.order())
    encoder.fix_one_witness();
  for (const Statement& condition : question.conditions()) encoder.assume(condition);
  if (question.objective) objective_ = encoder.number_of(question.objective->expression);
  // A tournament on which a value is missing is a model too, so that the evaluator reports it.
  lacks_value_ = encoder.lacks_value();
  const std::size_t fixed = encoder.fixed_vertices();
  formula_.give_reason("the statement " + text_of(question) +
                       (fixed == 0
                            ? ""
                            : ", with the witness of an outer loop among the vertices below " +
                                  std::to_string(fixed)));
  formula_.require({encoder.meets_conditions(), lacks_value_});
  break_symmetry(formula_, way, fixed);
  if (shard.count > 1) keep_to_cubes(formula_, way, fixed, shard);
  solver_ = std::make_unique<statement::ResumableSat>(stop, max_kept_trace_bytes);
  added_ = formula_.add_to(*solver_);
}

void SatAttempt::require_better_than(const std::optional<Number>& best) {
  const std::optional<Objective>& objective = question_.objective;
  if (!objective || !best || !objective->improves(*best, best_)) return;
  best_ = best;
  formula_.give_reason("the objective " + objective->expression.text() + " improves on " +
                       best->text());
  formula_.require(
      {lacks_value_, objective->maximizes ? objective_.above(*best) : -objective_.at_least(*best)});
}

// Takes the model as a witness, or else refines the formula. Returns whether the search goes on.
bool SatAttempt::take_model(std::optional<UnconfirmedWitness>& found) {
  const SmallTournament t = formula_.tournament_in(*solver_);
  Examiner examiner(question_, question_.where, best_, formula_.stop());
  const bool is_answered = examiner.examine(t);
  if (examiner.found()) {
    found = examiner.found();
    if (!is_answered) require_better_than(examiner.best());
  } else if (!formula_.refine(t,
                              [&](int literal) { return formula_.is_true(*solver_, literal); })) {
    throw std::logic_error("the SAT model " + io::to_digraph6(t) +
                           " is no witness, so the encoding is wrong");
  }
  return !is_answered;
}

// A formula that is stopped halfway through a change is of no more use, so the budget interrupts
// the solver alone.
Ending SatAttempt::solve(const std::optional<Number>& best,
                         std::optional<UnconfirmedWitness>& found) {
  while (true) {
    {
      const WorkBudget::WholeStep whole_step(formula_.stop());
      require_better_than(best);
      added_ = formula_.add_to(*solver_, added_);
    }
    if (!solver_->satisfiable()) return Ending::exhausted;
    const WorkBudget::WholeStep whole_step(formula_.stop());
    WorkBudget::charge(formula_.stop().budget, work_of_a_model);
    if (!take_model(found)) return Ending::answered;
  }
}

// A DRAT proof is about one fixed formula. So one that has grown, or whose proof was too long to
// keep, is refuted once more, and the judge reads along.
void SatAttempt::confirm(const std::string& name, const ProofFolder& folder) {
  const WorkBudget::WholeStep whole_step(formula_.stop());
  bool is_refuted = solver_->has_whole_trace();
  WorkBudget slice(0, formula_.stop());
  std::unique_ptr<statement::ResumableSat> solver = std::move(solver_);
  if (!is_refuted) {
    solver = std::make_unique<statement::ResumableSat>(slice.stop(), SIZE_MAX);
    formula_.add_to(*solver);
  }
  const auto next_steps = [&] {
    std::optional<std::string> steps = solver->take_steps();
    for (; !steps && !is_refuted; steps = solver->take_steps()) {
      formula_.stop().throw_if_requested();
      slice.renew(work_between_checks);
      is_refuted = slice.suffices_for([&](const Stop&) {
        if (solver->satisfiable())
          throw std::logic_error("CaDiCaL finds a model of " + name + " after all");
      });
    }
    return steps;
  };
  confirm_refutation(formula_, next_steps, name, folder, formula_.stop());
}

}  // namespace tfvs::verify
