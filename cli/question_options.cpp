#include "tfvs/cli/question_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/cli/output/answers.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/types/functions.hpp"

namespace tfvs::cli {
namespace {

std::string wrapped(std::string heading, const std::vector<std::string>& names) {
  constexpr std::size_t width = 96;
  std::size_t line_begin = 0;
  for (auto name = names.begin(); name != names.end(); ++name) {
    if (std::find(names.begin(), name, *name) != name) continue;
    if (heading.size() + name->size() > line_begin + width) {
      line_begin = heading.size();
      heading += "\n ";
    }
    heading += " " + *name;
  }
  return heading;
}

Json texts_of(const std::vector<Statement>& statements) {
  std::vector<std::string> texts;
  texts.reserve(statements.size());
  for (const Statement& statement : statements) texts.push_back(statement.text());
  return Json::list(texts);
}

void explain(const Sweep& sweep, bool as_json) {
  for (const Question& question : sweep.questions) {
    std::vector<std::string> names;
    for (const std::size_t row : question.rows) {
      const auto name = sweep.settings.find(setting_of("name", row));
      if (name != sweep.settings.end()) names.push_back(printable(name->second));
    }
    // A further question without a name only serves the first.
    const bool is_first = &question == sweep.questions.data();
    if (names.empty() && !is_first) continue;
    const Selection selection = question.scope.selection();
    if (as_json) {
      print(Json::object({{"hereditary", texts_of(selection.hereditary)},
                          {"scores", texts_of(selection.on_scores)},
                          {"filtered", texts_of(selection.filters)}})
                .line());
      continue;
    }
    if (!names.empty()) print(fmt::format("{}{}\n", is_first ? "" : "\n", fmt::join(names, ", ")));
    if (question.parent_test) {
      print(fmt::format("{:<27}{}\n", "pruned above a part with:", question.statements[0].text()));
    }
    if (!question.parent_test || !question.scope.where.empty()) print(selection.explanation());
  }
}

}  // namespace

Option where_option() {
  return {"--where", "EXPR", "Only the tournaments of which this is true"};
}

Option input_option() {
  return {"--input", "FILE", "Take the tournaments from this file"};
}

Options sweep_options() {
  return Options{{"--explain", "", "Only print what would be pruned and what filtered"},
                 {"--no-plan", "", "Prune nothing, and test the conditions as they are written"},
                 time_limit_option(),
                 json_option()} +
         long_run_options();
}

std::string language_help() {
  std::vector<std::string> invariants;
  for (const Invariant& invariant : all_invariants()) invariants.push_back(invariant.bare_name());
  std::vector<std::string> functions;
  for (const Function& function : all_functions()) functions.emplace_back(function.name);
  return "EXPR is a Python expression, with exact fractions and the vertex set V.\n" +
         wrapped("Invariants (see tfvs describe --list):", invariants) + "\n" +
         wrapped("Functions:", functions);
}

Scope scope_of(const Arguments& arguments) {
  arguments.refuse_together("--input", "--max-order");
  Scope scope{
      .input = arguments.text("--input"), .note = note, .planned = !arguments.has("--no-plan")};
  if (arguments.has("--max-order"))
    scope.max_order = arguments.natural("--max-order", 0, 1, Enumeration::max_order);
  if (const std::string name = arguments.text("--free"); !name.empty()) {
    scope.where.push_back(Statement::free_of(family_named(name, note), name));
  }
  if (arguments.has("--strong")) scope.where.push_back(Statement::parse({"strong"}));
  if (arguments.has("--where")) {
    scope.where.push_back(
        Statement::parse_condition({arguments.list("--where").front(), "--where"}));
  }
  return scope;
}

ListingOptions listing_options_of(const Arguments& arguments) {
  if (!arguments.has("--explain")) arguments.refuse_without("--count", {"--json"});
  ListingOptions options{
      arguments.has("--count"), arguments.text("--format") == "upper", {}, jobs_of(arguments)};
  if (!arguments.has("--state")) options.stream = print;
  return options;
}

int answer(const Sweep& sweep, const Arguments& arguments) {
  if (arguments.has("--explain")) {
    explain(sweep, arguments.has("--json"));
    return exit_done;
  }
  const Interruptible interruptible;
  const RunState state = [&] {
    ProgressBar bar(sweep.settings.at("command"), sweep.drain != nullptr);
    return run_sweep(
        sweep, run_options_of(arguments, with_time_limit(interruptible.stop(), arguments), bar));
  }();
  return present_answer(state, arguments);
}

}  // namespace tfvs::cli
