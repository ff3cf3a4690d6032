#include "tfvs/verify/certify/certify.hpp"

#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/certification_report.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/verify/certify/external_solver.hpp"

namespace tfvs::cli {
namespace {

SolverUnderTest solver_of(const Arguments& arguments) {
  arguments.refuse_together("--algorithm", "--solver");
  arguments.refuse_together("--algorithm", "--time-limit");
  arguments.refuse_without("--solver", {"--sigterm-after"});
  const ProcessLimits limits{
      .seconds = arguments.seconds("--time-limit").value_or(ProcessLimits().seconds),
      .sigterm_after = arguments.seconds("--sigterm-after")};
  if (limits.seconds == 0) arguments.refuse("--time-limit", "above 0");
  SolverUnderTest solver =
      arguments.has("--solver")
          ? external_solver(arguments.text("--solver"), fraction(7, 3), limits)
          : built_in_solver(*algorithm_named(arguments.text("--algorithm", "mvv")));
  solver.ratio = arguments.number("--ratio").value_or(solver.ratio);
  if (solver.ratio < 1 && !solver.against_total_weight) arguments.refuse("--ratio", "at least 1");
  return solver;
}

Settings solver_settings(const Arguments& arguments) {
  if (!arguments.has("--solver")) return {{"algorithm", arguments.text("--algorithm", "mvv")}};
  Settings settings{{"solver", arguments.text("--solver")}};
  for (const std::string name : {"time-limit", "sigterm-after"}) {
    if (arguments.has("--" + name)) settings[name] = arguments.text("--" + name);
  }
  return settings;
}

// A process costs more than a call, and a solver from outside may know nothing of weights.
Coverage coverage_of(const Arguments& arguments) {
  const bool external = arguments.has("--solver");
  return {
      .max_order = arguments.natural("--max-order", external ? 7 : 8, 1, Enumeration::max_order),
      .weightings = weightings_of(arguments, external ? 0 : 4),
      .relabel = external,
      .large_order = arguments.natural("--large-order", external ? 30 : 0, 0, max_large_order),
      .seed = arguments.natural("--seed", 0)};
}

Replay save_failure(const Witness& failure, const SolverUnderTest& solver,
                    const Arguments& arguments) {
  const std::string input = solver_input(parse_digraph6(failure.digraph6), failure.weights);
  // Named by its content, so that it replaces no other failure.
  const std::string file = arguments.text(
      "--save", fmt::format("tfvs-failure-{:08x}.gr", std::hash<std::string>()(input) >> 32U));
  try {
    write_file(file, input);
  } catch (const std::runtime_error& error) {
    note(error.what());
    return {};
  }
  std::string command = shell_word(arguments.program) + " certify";
  for (const auto& [flag, value] : solver_settings(arguments)) {
    command += fmt::format(" --{} {}", flag, shell_word(value));
  }
  return {file, fmt::format("{} --ratio {} --replay {}", command, solver.ratio.get_str(),
                            shell_word(file))};
}

int replay(const SolverUnderTest& solver, const Arguments& arguments) {
  arguments.refuse_with("--replay",
                        {"--max-order", "--large-order", "--weightings", "--shard", "--state"});
  const Instance instance = read_instance(arguments.text("--replay"), {.note = note});
  RunState state{solver_settings(arguments), {}, 1, 1, Tally(1)};
  state.settings["ratio"] = solver.ratio.get_str();
  state.tally.rows[0].tournaments = 1;
  const Interruptible interruptible;
  certify_instance(solver, Tournament(instance.digraph), instance.weights, state.tally.rows[0],
                   interruptible.stop());
  return present_certification(state, {}, arguments);
}

int run_certify(const Arguments& arguments) {
  const SolverUnderTest solver = solver_of(arguments);
  require_usable_files(arguments, {"--junit", "--save"}, {"--replay"});
  if (arguments.has("--replay")) return replay(solver, arguments);

  Plan plan = certification_plan(solver, coverage_of(arguments), solver_settings(arguments));
  if (arguments.has("--solver") && arguments.has("--state")) tie_to_solver(plan, note);
  const double shrink_seconds = arguments.seconds("--shrink-time").value_or(default_shrink_seconds);
  const Interruptible interruptible;
  RunState state = run_with_progress(plan, arguments, interruptible.stop());
  std::optional<Witness>& failure = state.tally.rows[0].counterexample;
  if (!failure) return present_certification(state, {}, arguments);
  note(fmt::format("failed ({}); looking for a smaller input for up to {} s",
                   failure_kind(failure->reason), shrink_seconds));
  const Shrunk shrunk = [&] {
    ProgressBar bar("shrinking:");
    return shrink(solver, *failure, interruptible.stop().after(shrink_seconds),
                  [&](std::size_t runs) { bar(runs, 0); });
  }();
  failure = shrunk.failure;
  Replay saved = save_failure(*failure, solver, arguments);
  saved.is_minimal = shrunk.is_minimal;
  return present_certification(state, saved, arguments);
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
