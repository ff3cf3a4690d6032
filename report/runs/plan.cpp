#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::report {
namespace {

std::vector<Json::Member> selection_keys(const statement::Selection& selection) {
  const auto texts_of = [](const std::vector<statement::Statement>& statements) {
    return Json::list(statements, &statement::Statement::text);
  };
  return {{"hereditary", texts_of(selection.hereditary)},
          {"scores", texts_of(selection.on_scores)},
          {"fixed_order", texts_of(selection.at_fixed_order)},
          {"filtered", texts_of(selection.filters)}};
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
    const std::string use = plan.orders.empty()
                                ? "not used"
                                : "takes turns on " + orders_text(plan.orders) + " vertices";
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

std::string stage_json(const verify::Stage& stage,
                       const std::optional<verify::SearchDescription>& search) {
  std::vector<Json::Member> keys =
      selection_keys(std::get<verify::Scope>(stage.source).selection());
  std::vector<Json> searches;
  for (std::size_t nth = 0; search && nth < stage.rows.size(); ++nth)
    searches.push_back(search_json(question_of(stage, nth, *search), search->method));
  if (search) keys.push_back({"searches", Json::list(searches)});
  return Json::object(keys).line();
}

std::string stage_text(const verify::Stage& stage,
                       const std::optional<verify::SearchDescription>& search) {
  const auto& scope = std::get<verify::Scope>(stage.source);
  std::string text;
  if (stage.parent_test)
    text += fmt::format("{:<27}{}\n", "pruned above a part with:", stage.statements[0].text());
  if (!stage.parent_test || !scope.where.empty()) text += scope.selection().explanation();
  if (!search) return text;
  if (search->min_order > 1)
    text +=
        fmt::format("{:<27}up to {}\n", "enumerated and counted:", vertices(search->min_order - 1));
  for (std::size_t nth = 0; nth < stage.rows.size(); ++nth) {
    if (stage.rows.size() > 1)
      text += fmt::format("{:<27}{}\n", "searched:", stage.statements[nth].text());
    text += search_text(question_of(stage, nth, *search), search->method);
  }
  return text;
}

}  // namespace

Report plan_report(const verify::Sweep& sweep, const ReportOptions& options) {
  std::string text;
  for (const verify::Stage& stage : sweep.stages) {
    std::vector<std::string> names;
    std::optional<verify::SearchDescription> search;
    for (const std::size_t row : stage.rows) {
      const verify::RowDescription& one = sweep.description.rows[row];
      if (!one.claim.name.empty()) names.push_back(io::printable(one.claim.name));
      search = one.search;
    }
    // A later stage without a name only serves the first stage.
    if (names.empty() && !text.empty()) continue;
    if (!names.empty() && !options.json)
      text += fmt::format("{}{}\n", text.empty() ? "" : "\n", fmt::join(names, ", "));
    text += options.json ? stage_json(stage, search) : stage_text(stage, search);
  }
  return {text};
}

Report plan_report(const verify::Question& question, verify::SearchMethod method,
                   const ReportOptions& options) {
  const statement::Selection selection = question.plan_for(question.where);
  if (!options.json) return {selection.explanation() + search_text(question, method)};
  std::vector<Json::Member> keys = selection_keys(selection);
  keys.push_back({"searches", Json::list({search_json(question, method)})});
  return {Json::object(keys).line()};
}

}  // namespace tfvs::report
