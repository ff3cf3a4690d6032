#include "tfvs/cli/sweep_options.hpp"

#include "tfvs/io/tournament_lines.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/functions.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_weightings = 1000;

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

}  // namespace

Option where_option() {
  return {"--where", "EXPR", "Only the tournaments of which this is true"};
}

Option input_option() {
  return {"--input", "FILE", "Take the tournaments from this file"};
}

Option symmetry_option() {
  return {"--symmetry", "TYPE",
          "Only those with an automorphism of these cycle lengths, such as 9,9,1; or circulant"};
}

Options long_run_options() {
  return {jobs_option(),
          shard_option(),
          {"--state", "DIR", "Record finished pieces here, and resume from them"}};
}

Options sweep_options() {
  return Options{{"--define",
                  "'NAME(ARGS) = EXPR'",
                  "Name an expression; may be given many times",
                  {},
                  Option::Times::any},
                 {"--explain", "", "Only print what would be pruned and what filtered"},
                 {"--no-plan", "", "Prune nothing, and test the conditions as they are written"},
                 time_limit_option(),
                 json_option()} +
         long_run_options();
}

std::string language_help() {
  std::vector<std::string> invariants;
  for (const statement::Invariant& invariant : statement::all_invariants())
    invariants.push_back(invariant.bare_name());
  std::vector<std::string> functions;
  for (const statement::Function& function : statement::all_functions())
    functions.emplace_back(function.name);
  return "EXPR is a Python expression, with exact fractions and the vertex set V.\n" +
         wrapped("Invariants (see tfvs describe --list):", invariants) + "\n" +
         wrapped("Functions:", functions);
}

statement::Definitions definitions_of(const Arguments& arguments) {
  return statement::definitions_from(arguments.list("--define"), "--define");
}

statement::StatementText statement_text_of(const Arguments& arguments, const std::string& name) {
  return {arguments.list(name).front(), name.starts_with('-') ? name : "", "",
          definitions_of(arguments)};
}

verify::Scope scope_of(const Arguments& arguments) {
  arguments.refuse_with("--input", {"--max-order", "--symmetry"});
  verify::Scope scope{.input = arguments.text("--input"),
                      .note = note,
                      .planned = !arguments.has("--no-plan"),
                      .has_written_condition = arguments.has("--where")};
  if (arguments.has("--symmetry")) scope.symmetry = verify::CycleType(arguments.text("--symmetry"));
  if (arguments.has("--max-order"))
    scope.max_order = arguments.natural("--max-order", 0, 1, scope.order_limit());
  if (const std::string name = arguments.text("--free"); !name.empty()) {
    scope.where.push_back(Statement::free_of(statement::family_named(name, note), name));
  }
  if (arguments.has("--strong")) scope.where.push_back(Statement::parse({"strong"}));
  if (arguments.has("--where")) {
    scope.where.push_back(Statement::parse_condition(statement_text_of(arguments, "--where")));
  }
  return scope;
}

verify::ListingOptions listing_options_of(const Arguments& arguments) {
  if (!arguments.has("--explain")) arguments.refuse_without("--count", {"--json"});
  verify::ListingOptions options{.jobs = jobs_of(arguments)};
  if (arguments.text("--format") == "upper") options.output = verify::ListingOutput::upper;
  if (arguments.has("--count")) options.output = verify::ListingOutput::count;
  if (!arguments.has("--state")) options.stream = print;
  return options;
}

verify::Sampling sampling_of(const Arguments& arguments, std::size_t default_weightings) {
  return {arguments.natural("--weightings", default_weightings, 0, max_weightings),
          arguments.natural("--seed", 0)};
}

report::ReportOptions report_options_of(const Arguments& arguments) {
  arguments.refuse_together("--check", "--format");
  if (arguments.text("--format") == "html") arguments.refuse_together("--json", "--format");
  report::ReportOptions options{arguments.has("--json"), arguments.text("--format"),
                                arguments.program};
  if (arguments.has("--check"))
    options.expected = io::read_small_tournaments(arguments.text("--check"), {.note = note});
  return options;
}

verify::RunState run_with_progress(const verify::Sweep& sweep, const Arguments& arguments,
                                   const Stop& stop) {
  ProgressBar bar(name_of(sweep.description.kind), sweep.drain != nullptr);
  return verify::run_sweep(sweep, {jobs_of(arguments), shard_of(arguments),
                                   arguments.text("--state"), stop, std::ref(bar)});
}

int answer(const verify::Sweep& sweep, const Arguments& arguments) {
  const report::ReportOptions options = report_options_of(arguments);
  if (arguments.has("--explain")) {
    print(report::plan_report(sweep, options).text);
    return exit_done;
  }
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  return present(report::report_of(run_with_progress(sweep, arguments, stop), options), arguments);
}

}  // namespace tfvs::cli
