#include "tfvs/verify/search/methods/sat_attempt.hpp"

#include <set>

#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/circuit/copies.hpp"
#include "tfvs/statement/circuit/cubes.hpp"
#include "tfvs/statement/cnf/encoder.hpp"
#include "tfvs/verify/search/methods/tuning.hpp"

namespace tfvs::verify {
namespace {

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
    : question_(question),
      formula_(statement::formula_for(question.kind, symmetry, stop, tuning.max_formula_size)),
      lister_(question, question.where, {}, stop) {
  statement::Encoder encoder(*formula_);
  if (way == statement::Break::lex && symmetry.size() == formula_->order())
    encoder.fix_one_witness();
  for (const Statement& condition : question.conditions()) encoder.assume(condition);
  if (question.objective) objective_ = encoder.number_of(question.objective->expression);
  // A digraph on which a value is missing is a model too, so that the evaluator reports it.
  lacks_value_ = encoder.lacks_value();
  const std::size_t fixed = encoder.fixed_vertices();
  formula_->give_reason("the statement " + text_of(question) +
                        (fixed == 0
                             ? ""
                             : ", with the witness of an outer loop among the vertices below " +
                                   std::to_string(fixed)));
  formula_->require({encoder.meets_conditions(), lacks_value_});
  break_symmetry(*formula_, way, fixed);
  if (shard.count > 1) keep_to_cubes(*formula_, way, fixed, shard);
  solver_ = std::make_unique<statement::RefiningSolver>(*formula_, tuning.max_kept_trace_bytes);
  if (question.lists) solver_->freeze_arcs();
}

void SatAttempt::require_better_than(const std::optional<Number>& best) {
  const std::optional<Objective>& objective = question_.objective;
  if (!objective || !best || !objective->improves(*best, best_)) return;
  const WorkBudget::WholeStep whole_step(formula_->stop());
  best_ = best;
  formula_->give_reason("the objective " + objective->expression.text() + " improves on " +
                        best->text());
  formula_->require(
      {lacks_value_, objective->maximizes ? objective_.above(*best) : -objective_.at_least(*best)});
}

void SatAttempt::refine_against(const SmallDigraph& digraph) {
  if (!solver_->refine(digraph))
    throw std::logic_error("the SAT model " + io::to_digraph6(digraph) +
                           " is no witness, so the encoding is wrong");
}

// Returns whether the search can end.
bool SatAttempt::take_witness(const SmallDigraph& digraph,
                              std::optional<UnconfirmedWitness>& found) {
  Examiner examiner(question_, question_.where, best_, formula_->stop());
  const bool is_answered = examiner.examine(digraph);
  if (examiner.found()) {
    found = examiner.found();
    if (!is_answered) require_better_than(examiner.best());
  } else {
    refine_against(digraph);
  }
  return is_answered;
}

// If `digraph` is not minimal, the arcs of a small part are to blame, and excluding those excludes
// more.
void SatAttempt::take_member(const SmallDigraph& digraph) {
  const std::uint64_t passed = lister_.passed();
  lister_.examine(digraph);
  if (lister_.passed() == passed) return refine_against(digraph);
  Mask part = digraph.vertices();
  while (const Mask smaller = lister_.part_against_minimality(digraph.induced(part)))
    part = in_labels_of(part, smaller);
  const std::string line = io::to_digraph6(digraph);
  if (part == digraph.vertices()) {
    excluded_ += line + "\n";
    formula_->set_max_size(tuning.max_size_with_members);
  }
  formula_->give_reason(part == digraph.vertices() ? "not the member " + line
                                                   : "not minimal: the statement holds on " +
                                                         listing(part) + " in " + line);
  const std::vector<int> others =
      statement::negated(arcs_placing(*formula_, digraph.induced(part), part));
  // Under a prescribed automorphism, several arcs have the same literal.
  const std::set<int> distinct(others.begin(), others.end());
  formula_->require({distinct.begin(), distinct.end()});
}

Ending SatAttempt::solve(const std::optional<Number>& best,
                         std::optional<UnconfirmedWitness>& found) {
  const auto ends_search = [&](const SmallDigraph& digraph) {
    WorkBudget::charge(formula_->stop().budget, tuning.work_of_a_model);
    if (question_.lists) take_member(digraph);
    return !question_.lists && take_witness(digraph, found);
  };
  require_better_than(best);
  return solver_->find_model(ends_search) ? Ending::answered : Ending::exhausted;
}

void SatAttempt::confirm(const std::string& name, const ProofFolder& folder) {
  confirm_refutation(*solver_, name, folder);
  if (question_.lists && folder.is_wanted())
    io::write_file(folder.path + "/" + name + ".d6", excluded_);
}

}  // namespace tfvs::verify
