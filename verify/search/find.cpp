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
  Plan no_pieces{description_of({{FindRun(), {{.search = asked}}}, {stage}})};
  no_pieces.description.rows[0].orders.reset();
  no_pieces.follow_up = [&](RunState& state, const RunOptions& own,
                            const std::function<void()>& on_change) {
    search(question, options, own, state.census(), on_change);
  };
  return run_plan(no_pieces, run);
}

}  // namespace tfvs::verify
