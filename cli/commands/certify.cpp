#include "tfvs/verify/certify/certify.hpp"

#include <fmt/format.h>

#include "tfvs/cli/sweep_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/verify/certify/external_solver.hpp"

namespace tfvs::cli {
namespace {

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
          : verify::built_in_solver(*algorithm_named(arguments.text("--algorithm", "mvv")));
  solver.ratio = arguments.number("--ratio").value_or(solver.ratio);
  if (solver.ratio < 1 && !solver.against_total_weight) arguments.refuse("--ratio", "at least 1");
  return solver;
}

// A process costs more than a call, so an external solver meets fewer tournaments by default.
verify::SolverDescription description_of(const verify::SolverUnderTest& solver,
                                         const Arguments& arguments) {
  const bool external = arguments.has("--solver");
  return {
      .algorithm = external ? std::nullopt : std::optional(arguments.text("--algorithm", "mvv")),
      .command = arguments.optional_text("--solver"),
      .time_limit = arguments.optional_text("--time-limit"),
      .sigterm_after = arguments.optional_text("--sigterm-after"),
      .ratio = solver.ratio,
      .max_order =
          arguments.natural("--max-order", external ? 7 : 8, 1, enumerate::Enumeration::max_order),
      .large_order =
          arguments.natural("--large-order", external ? 30 : 0, 0, verify::max_large_order)};
}

// Returns the file's name, which is empty if the file could not be written.
std::string save_failure(const verify::Witness& failure, const Arguments& arguments) {
  const std::string input =
      verify::solver_input(io::parse_digraph6(failure.digraph6), failure.weights);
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
                                     "--state", "--input", "--estimate"});
  const Instance instance = read_instance(arguments.text("--replay"), {.note = note});
  verify::RunState state{.description = {.kind = verify::RunKind::certify,
                                         .rows = {verify::RowDescription()},
                                         .solver = description_of(solver, arguments)},
                         .done = 1};
  state.description.solver.max_order = 0;
  state.tally[0].tournaments = 1;
  const Interruptible interruptible;
  verify::certify_instance(solver, Tournament(instance.digraph), instance.weights, state.tally[0],
                           interruptible.stop());
  return present(report::report_of(state, report_options_of(arguments)), arguments);
}

int run_certify(const Arguments& arguments) {
  const verify::SolverUnderTest solver = solver_of(arguments);
  require_usable_files(arguments, {"--junit", "--save"}, {"--replay", "--input"});
  if (arguments.has("--replay")) return replay(solver, arguments);

  arguments.refuse_together("--input", "--large-order");
  // A solver from outside may know nothing of weights.
  const verify::Sampling sampling =
      sampling_of(arguments, solver.is_external ? 0 : verify::Sampling().weightings);
  verify::Sweep sweep = verify::certification_sweep(solver, description_of(solver, arguments),
                                                    sampling, scope_of(arguments));
  if (solver.is_external && arguments.has("--state")) verify::tie_to_solver(sweep, note);
  const double shrink_seconds =
      arguments.seconds("--shrink-time").value_or(verify::default_shrink_seconds);
  const Interruptible interruptible;
  if (arguments.has("--estimate")) return present_estimate(sweep, arguments, interruptible.stop());
  verify::RunState state = run_with_progress(sweep, arguments, interruptible.stop());
  report::ReportOptions options = report_options_of(arguments);
  if (std::optional<verify::Witness>& failure = state.tally[0].counterexample) {
    note(fmt::format("failed ({}); looking for a smaller input for up to {} s",
                     verify::failure_kind(failure->reason), shrink_seconds));
    ProgressBar bar("shrinking:");
    options.is_shrunk = verify::shrink(solver, *failure, interruptible.stop().after(shrink_seconds),
                                       [&](std::size_t runs) { bar(runs, 0); });
    options.saved_file = save_failure(*failure, arguments);
  }
  return present(report::report_of(state, options), arguments);
}

}  // namespace

Command certify_command() {
  return {
      "certify",
      "Hold a solver against the optimum from CaDiCaL",
      Options{algorithm_option("One of tfvs's own (default mvv)"),
              {"--solver", "CMD", "A shell command that follows PACE 2022"},
              {"--ratio", "R", "What it promises; 1 for exact (default: its guarantee, or 7/3)"},
              {"--max-order", "N", "Every tournament up to N vertices (default 8; 7 for --solver)"},
              {"--large-order", "N", "Then seeded ones up to N (default none; 30 for --solver)"},
              input_option(),
              {"--weightings", "K",
               "Seeded weightings beside unit weights (default 4; 0 for --solver)"},
              {"--time-limit", "SECONDS", "For each run of --solver (default 10)"},
              {"--sigterm-after", "SECONDS",
               "Then send SIGTERM and read the answer, as PACE's heuristic track does"},
              {"--shrink-time", "SECONDS", "For making a failing input smaller (default 15)"},
              {"--save", "FILE", "Where to save a failing input (default tfvs-failure-*.gr)"},
              {"--replay", "FILE", "Run this one input"},
              {"--junit", "FILE", "Write a JUnit report"},
              json_option(),
              seed_option()} +
          long_run_options(),
      {"tfvs certify --algorithm mvv --max-order 7",
       "tfvs certify --solver ./my-solver --ratio 1 --junit report.xml"},
      run_certify};
}

}  // namespace tfvs::cli
