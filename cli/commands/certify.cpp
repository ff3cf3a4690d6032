#include "tfvs/verify/certify/certify.hpp"

#include <fmt/format.h>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/verify/certify/external_solver.hpp"
#include "tfvs/verify/certify/hunt.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::cli {
namespace {

using enumerate::DigraphClass;

DigraphClass class_of(const Arguments& arguments) {
  const bool is_bipartite = arguments.text("--algorithm") == "bipartite";
  return verify::choice_named<enumerate::DigraphClass>(
      arguments.text("--class", is_bipartite ? "bipartite" : "tournament"));
}

// Throws InputError unless the algorithm takes the class.
std::string algorithm_of(const Arguments& arguments) {
  const DigraphClass kind = class_of(arguments);
  const std::string fitting = kind == DigraphClass::tournament  ? "mvv"
                              : kind == DigraphClass::bipartite ? "bipartite"
                                                                : "exact";
  std::string name = arguments.text("--algorithm", fitting);
  const Algorithm algorithm = algorithm_named(name).value_or(Algorithm::exact);
  const DigraphClass own =
      algorithm == Algorithm::bipartite ? DigraphClass::bipartite : DigraphClass::tournament;
  if (!searches(algorithm) && kind != own)
    throw InputError(fmt::format("{} takes only the class {}", name, name_of(own)));
  return name;
}

verify::SolverUnderTest solver_of(const Arguments& arguments) {
  arguments.refuse_together("--algorithm", "--solver");
  arguments.refuse_together("--algorithm", "--time-limit");
  arguments.refuse_without("--solver", {"--sigterm-after"});
  const verify::ProcessLimits limits{
      .seconds = arguments.seconds("--time-limit").value_or(verify::ProcessLimits().seconds),
      .sigterm_after = arguments.seconds("--sigterm-after")};
  if (limits.seconds == 0) arguments.refuse("--time-limit", "above 0");
  verify::SolverUnderTest solver =
      arguments.has("--solver")
          ? verify::external_solver(arguments.text("--solver"), fraction(7, 3), limits)
          : verify::built_in_solver(*algorithm_named(algorithm_of(arguments)));
  solver.ratio = arguments.number("--ratio").value_or(solver.ratio);
  if (solver.ratio < 1 && !solver.against_total_weight) arguments.refuse("--ratio", "at least 1");
  return solver;
}

verify::CertifyRun description_of(const verify::SolverUnderTest& solver,
                                  const Arguments& arguments) {
  const bool external = arguments.has("--solver");
  return {
      .algorithm = external ? std::nullopt : std::optional(algorithm_of(arguments)),
      .solver = arguments.optional_text("--solver"),
      .time_limit = arguments.optional_text("--time-limit"),
      .sigterm_after = arguments.optional_text("--sigterm-after"),
      .ratio = solver.ratio,
      .max_order =
          arguments.natural("--max-order", verify::default_max_order(class_of(arguments), external),
                            1, enumerate::Enumeration::max_order),
      .large_order = arguments.natural("--large-order", external ? verify::default_large_order : 0,
                                       0, verify::max_large_order),
      .takes = class_of(arguments),
      // A solver from outside may know nothing of weights.
      .sampling = sampling_of(arguments, external ? 0 : verify::Sampling().weightings)};
}

// Returns the file's name, which is empty if the file could not be written.
std::string save_failure(const verify::Witness& failure, const Arguments& arguments) {
  const std::string input =
      verify::solver_input(io::parse_digraph6(failure.digraph6, true), failure.weights);
  // The file is named by its content, so that it replaces no other failure.
  std::string file = arguments.text(
      "--save", fmt::format("tfvs-failure-{:08x}.gr", std::hash<std::string>()(input) >> 32U));
  try {
    io::write_file(file, input);
  } catch (const std::runtime_error& error) {
    note(error.what());
    file.clear();
  }
  return file;
}

int replay(const verify::SolverUnderTest& solver, const Arguments& arguments) {
  arguments.refuse_with("--replay", {"--max-order", "--large-order", "--weightings", "--shard",
                                     "--state", "--input", "--estimate", "--hunt"});
  const std::string file = arguments.text("--replay");
  const DigraphClass kind = class_of(arguments);
  const Instance instance = read_instance(file, {.note = note, .allow_short_cycles = true});
  if (const auto reason = why_not_in(kind, instance.digraph))
    throw InputError(file, 0,
                     "this is no " + member_noun(kind) + ", as " + *reason + "; see --class");
  verify::CertifyRun run = description_of(solver, arguments);
  run.max_order = 0;
  verify::RunState state{.description = {run, {verify::RowDescription()}}, .done = 1};
  state.evidence().tournaments = 1;
  const Interruptible interruptible;
  verify::certify_instance(solver, instance.digraph, instance.weights, state.evidence(),
                           interruptible.stop());
  return present(report::report_of(state, report_options_of(arguments)), arguments);
}

// Returns the number of instances. The hunt changes weights unless the solver knows nothing of
// them.
std::uint64_t hunt(const verify::SolverUnderTest& solver, verify::RunState& state,
                   const Arguments& arguments, double seconds, const Stop& stop) {
  if (!state.finished() || state.evidence().counterexample) return 0;
  const auto& run = std::get<verify::CertifyRun>(state.description.kind);
  bool changes_weights = run.sampling.weightings > 0;
  if (solver.is_external && !arguments.has("--weightings")) {
    changes_weights = reads_weights(solver, run.takes, stop);
    note(changes_weights
             ? "the solver reads weights, so the hunt changes them; --weightings 0 keeps them at 1"
             : "the solver seems to ignore weights, so the hunt keeps them at 1; --weightings 1 "
               "changes them");
  }
  const Stopwatch stopwatch("hunting", stop.after(seconds));
  return verify::hunt(solver, state, {changes_weights, jobs_of(arguments), seconds, stop});
}

int run_certify(const Arguments& arguments) {
  const verify::SolverUnderTest solver = solver_of(arguments);
  require_usable_files(arguments, {"--junit", "--save"}, {"--replay", "--input"});
  if (arguments.has("--replay")) return replay(solver, arguments);

  arguments.refuse_together("--input", "--large-order");
  if (arguments.has("--input") && class_of(arguments) != DigraphClass::tournament)
    throw InputError("--input takes only tournaments; --replay takes one digraph of any class");
  verify::Sweep sweep =
      verify::certification_sweep(solver, description_of(solver, arguments), scope_of(arguments));
  if (solver.is_external && arguments.has("--state")) verify::tie_to_solver(sweep, note);
  const std::optional<double> hunt_seconds = arguments.seconds("--hunt");
  const double shrink_seconds =
      arguments.seconds("--shrink-time").value_or(verify::default_shrink_seconds);
  const Interruptible interruptible;
  if (arguments.has("--estimate")) return present_estimate(sweep, arguments, interruptible.stop());
  verify::RunState state = run_with_progress(sweep, arguments, interruptible.stop());
  report::ReportOptions options = report_options_of(arguments);
  if (hunt_seconds)
    options.hunted = hunt(solver, state, arguments, *hunt_seconds, interruptible.stop());
  if (std::optional<verify::Witness>& failure = state.evidence().counterexample) {
    note(fmt::format("failed ({}); if that repeats, looking for a smaller input for up to {} s",
                     verify::failure_kind(failure->reason), shrink_seconds));
    ProgressBar bar("shrinking:");
    options.shrinking =
        verify::shrink(solver, class_of(arguments), *failure, shrink_seconds, interruptible.stop(),
                       [&](std::size_t runs) { bar(runs, 0); });
    options.saved_file = save_failure(*failure, arguments);
  }
  return present(report::report_of(state, options), arguments);
}

}  // namespace

Command certify_command() {
  return {
      "certify",
      "Hold a solver against the optimum, from CaDiCaL and checked",
      Options{
          algorithm_option("One of tfvs's own (default mvv, or one that takes the class)"),
          {"--class",
           "C",
           "The digraphs that it meets (default tournament)",
           {enumerate::digraph_class_names.begin(), enumerate::digraph_class_names.end()}},
          {"--solver", "CMD", "A shell command that follows PACE 2022"},
          {"--ratio", "R", "What it promises; 1 for exact (default: its guarantee, or 7/3)"},
          {"--max-order", "N", "Every one up to N vertices (for tournaments 8; 7 for --solver)"},
          {"--large-order", "N", "Then seeded ones up to N (default none; 30 for --solver)"},
          input_option(),
          {"--weightings", "K",
           "Seeded weightings beside unit weights (default 4; 0 for --solver)"},
          {"--time-limit", "SECONDS", "For each run of --solver (default 10)"},
          {"--sigterm-after", "SECONDS",
           "Then send SIGTERM and read the answer, as PACE's heuristic track does"},
          {"--hunt", "SECONDS",
           "Then change the worst instances for this long, toward a worse ratio"},
          {"--shrink-time", "SECONDS", "For making a failing input smaller (default 15)"},
          {"--save", "FILE", "Where to save a failing input (default tfvs-failure-*.gr)"},
          {"--replay", "FILE", "Run this one input"},
          {"--junit", "FILE", "Write a JUnit report"},
          json_option(),
          seed_option()} +
          long_run_options(),
      {"tfvs certify --algorithm mvv --max-order 7",
       "tfvs certify --class digraph --max-order 3 --large-order 8 --hunt 0.5",
       "tfvs certify --solver ./my-solver --ratio 1 --junit report.xml"},
      run_certify};
}

}  // namespace tfvs::cli
