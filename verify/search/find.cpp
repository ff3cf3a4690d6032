#include "tfvs/verify/search/find.hpp"

#include "tfvs/statement/types/check.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

Objective objective_of(const Statement& expression, bool maximizes,
                       const std::optional<std::string>& target) {
  if (const statement::Node& root = expression.node(); root.type != statement::Type::number) {
    expression.source->fail(
        root.span, std::string("this is ") + described(root.type) + ", where a number is needed");
  }
  if (!target) return {expression, maximizes};
  const Statement constant = Statement::parse({*target, "the target"});
  const statement::Node& root = constant.node();
  if (root.op != statement::Op::constant || root.type != statement::Type::number)
    constant.source->fail(root.span, "this has to be a number, such as 28 or 7/3");
  return {expression, maximizes, root.number};
}

RunState run_find(const Question& question, const SearchOptions& options, const RunOptions& run) {
  require_searchable(question, options.method);
  SearchDescription asked{question.min_order, question.max_order, options.method};
  Stage stage{.source = Scope{.where = question.where, .symmetry = question.symmetry},
              .check = {},
              .rows = {0}};
  if (const auto& objective = question.objective) {
    (objective->maximizes ? asked.maximize : asked.minimize) = objective->expression.text();
    if (objective->target) asked.target = objective->target->text();
    stage.statements.push_back(objective->expression);
  }
  Plan no_pieces{description_of({{RunKind::find, {{.search = asked}}}, {stage}})};
  no_pieces.description.rows[0].orders.reset();
  no_pieces.follow_up = [&](RunState& state, const RunOptions& own,
                            const std::function<void()>& on_change) {
    search(question, options, own, state.searches[0], on_change);
  };
  return run_plan(no_pieces, run);
}

FindResult find_result_of(const RunState& state) {
  FindResult result{.asked = state.description.rows.at(0).search.value_or(SearchDescription()),
                    .symmetry = state.description.symmetry,
                    .record = state.searches.contains(0) ? state.searches.at(0) : Census()};
  const std::optional<Finding>& best = result.record.best;
  for (std::size_t order = result.asked.min_order; order <= result.asked.max_order; ++order) {
    if (result.symmetry && CycleType(*result.symmetry).lengths_on(order).empty()) continue;
    if (const auto method = result.record.ruled_out_by(order)) {
      result.method = method;
    } else if (!best || best->order != order) {
      result.open_orders.push_back(order);
    }
  }
  result.is_optimal = best && best->value && result.record.ruled_out_by(best->order);
  if (best && best->value && result.asked.target) {
    const Number target{Rational(*result.asked.target)};
    result.misses_target = result.asked.maximize ? *best->value < target : *best->value > target;
  }
  if (best) {
    result.status = FindStatus::found;
    if (!result.is_optimal) result.method = best->method;
  } else if (result.open_orders.empty()) {
    result.status = FindStatus::none;
  } else {
    result.method.reset();
  }
  return result;
}

}  // namespace tfvs::verify
