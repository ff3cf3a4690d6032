#include "tfvs/verify/search/methods/question.hpp"

#include <algorithm>

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/cnf/encoder.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

Statement Objective::no_better_than(const Number& best) const {
  using statement::Op, statement::Type;
  const statement::Span span = expression.node().span;
  std::vector sides{expression.root,
                    statement::make_tree({Op::constant, Type::number, span, {}, best})};
  if (!maximizes) std::swap(sides[0], sides[1]);
  return expression.part(statement::make_tree({Op::at_most, Type::truth, span, std::move(sides)}));
}

std::vector<Statement> Question::conditions() const {
  std::vector<Statement> all = where;
  if (refutes) all.push_back(refutes->negated());
  return all;
}

std::vector<Statement> Question::expressions() const {
  std::vector<Statement> all = conditions();
  if (objective) all.push_back(objective->expression);
  return all;
}

statement::PruningPlan Question::pruning_plan_for(const std::vector<Statement>& some) const {
  return Scope{.where = some, .symmetry = symmetry, .members = {kind}}.pruning_plan();
}

bool Question::has_hereditary_part() const {
  const statement::PruningPlan pruning_plan = pruning_plan_for(conditions());
  return minimal_for() || !pruning_plan.hereditary.empty() || !pruning_plan.at_fixed_order.empty();
}

std::optional<Statement> Question::part_without_encoding(std::size_t order) const {
  for (const Statement& one : expressions()) {
    if (auto part = statement::part_without_encoding(one, kind, order)) return part;
  }
  return std::nullopt;
}

bool Examiner::examine(const SmallDigraph& digraph) {
  evaluator_.set_digraph(digraph);
  if (!evaluator_.holds(filters_)) return false;
  ++passed_;
  if (question_.lists) {
    if (part_against_minimality(digraph) == 0) add_member(digraph);
    return false;
  }
  if (question_.refutes && evaluator_.holds(*question_.refutes)) return false;
  const std::optional<Objective>& objective = question_.objective;
  const Number value = objective ? std::get<Number>(evaluator_.value_of(objective->expression)) : 0;
  if (objective && !objective->improves(value, best_)) return false;
  // A solver that the budget has cut short gives its best so far, which is not the invariant's
  // value.
  WorkBudget::charge(stop_.budget, 0);
  if (objective) best_ = value;
  found_ = {digraph, best_};
  return !objective || objective->reaches_target(value);
}

Mask Examiner::part_against_minimality(const SmallDigraph& digraph) {
  if (const std::optional<Statement> minimal = parts_ ? std::nullopt : question_.minimal_for())
    parts_.emplace(*minimal, PartSearch::Parts::needed, stop_);
  return parts_ ? parts_->proper_part(digraph) : 0;
}

void Examiner::add_member(const SmallDigraph& digraph) {
  const SmallDigraph canonical = enumerate::canonical_form(digraph, stop_.budget);
  const std::string digraph6 = io::to_digraph6(canonical);
  if (members_.contains(digraph6)) return;
  // A solver that the budget has cut short gives its best so far, which is not the invariant's
  // value. So the member is confirmed only if the budget has lasted, and then without a limit.
  WorkBudget::charge(stop_.budget, 0);
  const WorkBudget::WholeStep whole_step(stop_);
  confirmed(question_, {canonical}, stop_);
  statement::Evaluator plain(stop_, statement::Evaluator::Shortcuts::none);
  plain.set_digraph(canonical);
  std::vector<std::string> values;
  for (const Statement& column : question_.lists.value().columns)
    values.push_back(statement::text_of(plain.value_of(column)));
  stop_.throw_if_requested();
  members_.emplace(digraph6, std::move(values));
}

Witness confirmed(const Question& question, const UnconfirmedWitness& candidate, const Stop& stop) {
  Witness witness{.digraph6 = io::to_digraph6(candidate.digraph)};
  const SmallDigraph digraph(io::parse_digraph6(witness.digraph6, true));
  statement::Evaluator plain(stop, statement::Evaluator::Shortcuts::none);
  plain.set_digraph(digraph);
  if (!plain.holds(question.conditions()) ||
      (question.objective &&
       std::get<Number>(plain.value_of(question.objective->expression)) != candidate.value))
    throw std::logic_error(witness.digraph6 +
                           " was found by the search, but failed the independent check");
  for (const Statement& shown :
       question.refutes ? std::vector{*question.refutes} : question.expressions()) {
    for (const auto& [part, value, type] : plain.reasons_for(shown)) {
      if (std::ranges::count(witness.values, std::pair(part, value)) > 0) continue;
      if (type == statement::Type::vertex) witness.vertex_values.push_back(witness.values.size());
      witness.values.emplace_back(part, value);
    }
  }
  for (const auto& [part, value] : witness.values) {
    ((witness.reason += witness.reason.empty() ? "" : "; ") += part) += " is " + value;
  }
  if (witness.reason.empty() && question.refutes) witness.reason = "the statement is false";
  return witness;
}

}  // namespace tfvs::verify
