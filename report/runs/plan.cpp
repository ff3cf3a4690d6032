#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {
namespace {

std::vector<Json::Member> pruning_keys(const statement::PruningPlan& pruning_plan) {
  const auto texts_of = [](const std::vector<statement::Statement>& statements) {
    return Json::list(statements, &statement::Statement::text);
  };
  return {{"hereditary", texts_of(pruning_plan.hereditary)},
          {"scores", texts_of(pruning_plan.on_scores)},
          {"fixed_order", texts_of(pruning_plan.at_fixed_order)},
          {"filtered", texts_of(pruning_plan.filters)}};
}

// For each method: the orders that it would work on, and what keeps it from the others.
struct MethodPlan {
  std::vector<std::size_t> orders;
  std::string obstacle;
};

std::map<verify::SearchMethod, MethodPlan> method_plans(const verify::Question& question,
                                                        verify::SearchMethod chosen) {
  std::map<verify::SearchMethod, MethodPlan> plans;
  for (std::size_t order = question.min_order; order <= question.max_order; ++order) {
    if (question.cycles_on(order).empty()) continue;
    for (const auto& [method, obstacle] : methods_for(question, order, chosen)) {
      if (question.lists && method == verify::SearchMethod::symmetric) continue;
      MethodPlan& plan = plans[method];
      if (obstacle.empty()) plan.orders.push_back(order);
      if (plan.obstacle.empty()) plan.obstacle = obstacle;
    }
  }
  return plans;
}

std::string search_text(const verify::Question& question, verify::SearchMethod chosen) {
  std::string text;
  for (const auto& [method, plan] : method_plans(question, chosen)) {
    const std::string use =
        plan.orders.empty() ? "not used" : "tried on " + orders_text(plan.orders) + " vertices";
    text += fmt::format("{:<27}{}{}\n", fmt::format("method {}:", name_of(method)), use,
                        plan.obstacle.empty() ? "" : "; " + io::printable(plan.obstacle));
  }
  return text;
}

Json search_json(const verify::Question& question, verify::SearchMethod chosen) {
  std::vector<Json::Member> members;
  for (const auto& [method, plan] : method_plans(question, chosen)) {
    members.push_back(
        {name_of(method),
         Json::object({{"orders", Json::list(plan.orders)},
                       {"obstacle", plan.obstacle.empty() ? Json() : plan.obstacle}})});
  }
  return Json::object(members);
}

// The questions of some rows, which are searched with one method.
struct Searches {
  std::vector<verify::Question> questions;
  verify::SearchMethod method{};

  Searches(const verify::Outline& outline, const std::vector<std::size_t>& rows) {
    for (const std::size_t row : rows) {
      if (!outline.questions.contains(row)) continue;
      questions.push_back(outline.questions.at(row));
      method = outline.sweep.description.rows[row].search.value().method;
    }
  }
};

// If all orders are searched, the scope has none left, and its own plan would prune nothing.
statement::PruningPlan pruning_plan_of(const verify::Scope& scope, const Searches& searches) {
  return searches.questions.empty() ? scope.pruning_plan()
                                    : searches.questions[0].pruning_plan_for(scope.where);
}

std::string plan_json(const statement::PruningPlan& pruning_plan, const Searches& searches) {
  std::vector<Json::Member> keys = pruning_keys(pruning_plan);
  const auto one = [&](const verify::Question& question) {
    return search_json(question, searches.method);
  };
  if (!searches.questions.empty())
    keys.push_back({"searches", Json::list(searches.questions, one)});
  return Json::object(keys).line();
}

std::string stage_text(const verify::Stage& stage, const Searches& searches) {
  const auto& scope = std::get<verify::Scope>(stage.source);
  std::string text;
  if (stage.parent_test)
    text += fmt::format("{0:<27}any {1} that has a sub{1} with {2}\n", "not extended:",
                        scope.members.kind == DigraphClass::tournament ? "tournament" : "digraph",
                        stage.statements[0].text());
  if (!stage.parent_test || !scope.where.empty())
    text += pruning_plan_of(scope, searches).explanation();
  if (!searches.questions.empty() && scope.max_order >= scope.min_order)
    text += fmt::format("{:<27}up to {}\n", "enumerated and counted:", vertices(*scope.max_order));
  for (const verify::Question& question : searches.questions) {
    if (stage.rows.size() > 1)
      text += fmt::format("{:<27}{}\n", "search tries to refute:", question.refutes.value().text());
    text += search_text(question, searches.method);
  }
  return text;
}

}  // namespace

Report plan_report(const verify::Outline& outline, const ReportOptions& options) {
  const verify::Sweep& sweep = outline.sweep;
  if (sweep.description.is<verify::FindRun>()) {
    const Searches searches(outline, {0});
    const verify::Question& question = searches.questions.at(0);
    const statement::PruningPlan pruning_plan = question.pruning_plan_for(question.where);
    return {options.json ? plan_json(pruning_plan, searches)
                         : pruning_plan.explanation() + search_text(question, searches.method)};
  }
  std::string text;
  for (const verify::Stage& stage : sweep.stages) {
    std::vector<std::string> names;
    for (const std::size_t row : stage.rows) {
      const std::string& name = sweep.description.rows[row].claim.name;
      if (!name.empty()) names.push_back(io::printable(name));
    }
    // A later stage without a name only serves the first stage.
    if (names.empty() && !text.empty()) continue;
    if (!names.empty() && !options.json)
      text += fmt::format("{}{}\n", text.empty() ? "" : "\n", fmt::join(names, ", "));
    const Searches searches(outline, stage.rows);
    text +=
        options.json
            ? plan_json(pruning_plan_of(std::get<verify::Scope>(stage.source), searches), searches)
            : stage_text(stage, searches);
  }
  return {text};
}

}  // namespace tfvs::report
