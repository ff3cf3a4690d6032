#include "tfvs/cli/job_options.hpp"

#include "tfvs/io/tournament_lines.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/functions.hpp"
#include "tfvs/verify/runs/names.hpp"
#include "tfvs/verify/search/searches.hpp"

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

int answer_within(const verify::Sweep& sweep, const Arguments& arguments, const Stop& stop) {
  const report::ReportOptions options = report_options_of(arguments);
  if (arguments.has("--estimate")) return present_estimate(sweep, arguments, stop);
  if (!arguments.has("--explain"))
    return present_run(run_with_progress(sweep, arguments, stop), options, arguments);
  print(report::plan_report(sweep, options).text);
  return exit_done;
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

Option define_option() {
  return {"--define",
          "'NAME(ARGS) = EXPR'",
          "Name an expression; may be given many times",
          {},
          Option::Times::any};
}

Option state_option() {
  return {"--state", "DIR", "Record finished work here, and resume from it"};
}

Options search_options() {
  return {{"--method",
           "M",
           "How to search (default auto)",
           {verify::search_method_names.begin(), verify::search_method_names.end()}},
          {"--proof-dir", "DIR", "Keep each formula that SAT refutes, and its proof"}};
}

Options long_run_options() {
  return {jobs_option(),
          shard_option(),
          state_option(),
          {"--estimate", "", "Only sample the work, and say how long it would take"}};
}

Options sweep_options() {
  return Options{define_option(),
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

verify::Scope scope_of(const Arguments& arguments, bool is_searched) {
  arguments.refuse_with("--input", {"--max-order", "--symmetry"});
  verify::Scope scope{.input = arguments.text("--input"),
                      .note = note,
                      .planned = !arguments.has("--no-plan"),
                      .has_written_condition = arguments.has("--where")};
  if (arguments.has("--symmetry")) scope.symmetry = verify::CycleType(arguments.text("--symmetry"));
  if (arguments.has("--max-order"))
    scope.max_order = arguments.natural(
        "--max-order", 0, 1, is_searched ? SmallTournament::max_order : scope.order_limit());
  if (const std::string name = arguments.text("--free"); !name.empty()) {
    scope.where.push_back(Statement::free_of(statement::family_named(name, note), name));
  }
  if (arguments.has("--strong")) scope.where.push_back(Statement::parse({"strong"}));
  if (arguments.has("--where")) {
    scope.where.push_back(Statement::parse_condition(statement_text_of(arguments, "--where")));
  }
  return scope;
}

std::pair<std::size_t, std::size_t> orders_of(const Arguments& arguments, std::size_t most) {
  const std::string text = arguments.text("--orders");
  const auto orders = io::parse_natural_pair(
      text.find("..") == std::string::npos ? text + ".." + text : text, "..");
  if (!orders || orders->first < 1 || orders->first > orders->second || orders->second > most)
    arguments.refuse("--orders", "N or A..B, from 1 to " + std::to_string(most));
  return *orders;
}

verify::ProofFolder proof_folder_of(const Arguments& arguments) {
  return {arguments.text("--proof-dir"), io::tfvs_command(arguments.words)};
}

verify::SearchOptions search_options_of(const Arguments& arguments) {
  return {verify::choice_named<verify::SearchMethod>(arguments.text("--method", "auto")),
          proof_folder_of(arguments)};
}

verify::ListingOptions listing_options_of(const Arguments& arguments) {
  if (!arguments.has("--explain") && !arguments.has("--estimate"))
    arguments.refuse_without("--count", {"--json"});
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

ShownRun::ShownRun(const std::string& label, const Arguments& arguments, const Stop& stop,
                   bool beside_output)
    : bar_(label, beside_output),
      options_{jobs_of(arguments),
               shard_of(arguments),
               arguments.text("--state"),
               stop,
               std::ref(bar_),
               [this, label](const std::string& activity) {
                 bar_.clear();
                 if (!stopwatch_) stopwatch_.emplace(label, options_.stop);
                 stopwatch_->describe(activity);
               },
               note} {
  if (arguments.adjust_run) arguments.adjust_run(options_);
}

verify::RunState run_with_progress(const verify::Sweep& sweep, const Arguments& arguments,
                                   const Stop& stop) {
  return verify::run_sweep(
      sweep,
      ShownRun(sweep.description.command(), arguments, stop, sweep.drain != nullptr).options());
}

int present_run(const verify::RunState& state, const report::ReportOptions& options,
                const Arguments& arguments) {
  report::Report report = report::report_of(state, options);
  if (arguments.has("--proof-dir")) {
    for (const report::ProofNote& one : report::proof_notes(state, arguments.text("--proof-dir")))
      report.notes.push_back(one.text);
  }
  return present(report, arguments);
}

int present_estimate(const verify::Sweep& sweep, const Arguments& arguments, const Stop& stop) {
  arguments.refuse_with("--estimate", {"--explain", "--report", "--junit"});
  print(report::estimate_report(estimate_of(sweep, shard_of(arguments), stop), jobs_of(arguments),
                                report_options_of(arguments))
            .text);
  return exit_done;
}

int answer(const verify::Sweep& sweep, const Arguments& arguments) {
  const Interruptible interruptible;
  return answer_within(sweep, arguments, with_time_limit(interruptible.stop(), arguments));
}

int answer_with_search(const verify::Sweep& sweep, const Arguments& arguments) {
  if (arguments.has("--estimate")) {
    const std::string method = arguments.text("--method", "auto");
    if (method != "auto" && method != "enumerate")
      throw InputError("only enumeration can be estimated, and not the method " + method);
    return answer(sweep, arguments);
  }
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  verify::RunOptions run{
      .shard = shard_of(arguments), .state_directory = arguments.text("--state"), .stop = stop};
  if (arguments.adjust_run) arguments.adjust_run(run);
  return answer_within(with_larger_orders_searched(sweep, search_options_of(arguments), run),
                       arguments, stop);
}

}  // namespace tfvs::cli
