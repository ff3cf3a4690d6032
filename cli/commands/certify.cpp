#include "tfvs/verify/certify/certify.hpp"

#include <fmt/format.h>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/verify/certify/external_solver.hpp"
#include "tfvs/verify/certify/trial.hpp"
#include "tfvs/verify/jobs/certification.hpp"
#include "tfvs/verify/jobs/run_job.hpp"

namespace tfvs::cli {
namespace {

// Throws InputError for flags that do not fit each other or the solver.
verify::Job checked_job_of(const Arguments& arguments) {
  arguments.refuse_with("--algorithm", {"--solver", "--time-limit"});
  arguments.refuse_without("--solver", {"--sigterm-after", "--batch"});
  arguments.refuse_with("--batch", {"--sigterm-after"});
  arguments.refuse_with("--replay", {"--max-order", "--large-order", "--weightings", "--shard",
                                     "--state", "--input", "--estimate", "--hunt"});
  arguments.refuse_with("--input", {"--large-order"});
  // Each of these calls refuses a value that is not of its kind.
  arguments.text("--solver");
  arguments.natural("--large-order", 0, 0, verify::max_large_order);
  for (const char* flag : {"--time-limit", "--sigterm-after", "--hunt", "--shrink-time"})
    arguments.number(flag);
  if (arguments.text("--ratio") != verify::any_ratio) arguments.number("--ratio");
  if (arguments.number("--time-limit") == Rational(0)) arguments.refuse("--time-limit", "above 0");
  verify::Job job = job_of(arguments, verify::CertifyJob());
  const verify::SolverUnderTest solver = solver_of(std::get<verify::CertifyJob>(job.kind));
  if (solver.ratio && *solver.ratio < 1 && !solver.against_total_weight)
    arguments.refuse("--ratio", "at least 1");
  return job;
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

verify::RunState replay(const verify::CertifyJob& job, const std::string& file, const Stop& stop) {
  const verify::CertifyRun run = certify_run_of(job, 0);
  const Instance instance =
      read_instance(file, {.note = note, .stop = stop, .allow_short_cycles = true});
  if (const auto reason = why_not_in(run.takes, instance.digraph))
    throw InputError(file, 0,
                     "this is no " + member_noun(run.takes) + ", as " + *reason + "; see --class");
  verify::RunState state{.description = {run, {verify::RowDescription()}}, .done = 1};
  state.evidence().tournaments = 1;
  certify_instance(without_memory(solver_of(job)), {instance.digraph, instance.weights}, {},
                   state.evidence(), stop);
  return state;
}

int run_certify(const Arguments& arguments) {
  const verify::Job job = checked_job_of(arguments);
  require_usable_files(arguments, {"--junit", "--save"}, {"--replay", "--input"});
  const std::string replayed = arguments.text("--replay");
  // The time limit is that of one run of the solver, so the job as a whole has none.
  const Interruptible interruptible;
  const verify::RunState state =
      replayed.empty()
          ? run_job(job, ShownRun(arguments, interruptible.stop()))
          : replay(std::get<verify::CertifyJob>(job.kind), replayed, interruptible.stop());
  report::ReportOptions options = report_options_of(arguments);
  if (const auto& failure = state.evidence().counterexample; failure && replayed.empty())
    options.saved_file = save_failure(*failure, arguments);
  return present(report::report_of(state, options), arguments);
}

}  // namespace

Command certify_command() {
  std::vector<std::string> classes(enumerate::digraph_class_names.begin(),
                                   enumerate::digraph_class_names.end());
  classes.emplace_back(enumerate::other_name_of_loopless);
  return {
      "certify",
      "Test a solver by comparing its answers with the optimum on many inputs",
      Options{algorithm_option(
                  "Test this built-in algorithm (default: mvv, or one that suits --class)"),
              {"--class", "C", "The kind of digraph to test on (default tournament)", classes},
              {"--solver", "CMD",
               "Test this shell command, which reads and writes the PACE 2022 formats"},
              {"--batch", "",
               "Start --solver once for each job. It reads one graph after another, and answers "
               "each with one line"},
              {"--ratio", "R",
               "Fail if an answer weighs more than R times the optimum (default: the algorithm's "
               "guarantee, or 7/3 for --solver)"},
              {"--max-order", "N",
               "Test on every digraph of the class with up to N vertices (default for tournaments: "
               "8, or 7 for --solver)"},
              {"--large-order", "N",
               "Also test on random digraphs with up to N vertices (default: none, or 30 for "
               "--solver)"},
              input_option,
              {"--weightings", "K",
               "Also test each digraph with K sets of random vertex weights (default: 4, or 0 for "
               "--solver)"},
              {"--time-limit", "SECONDS", "The time allowed for each run of --solver (default 10)"},
              {"--sigterm-after", "SECONDS",
               "Send the solver SIGTERM after this long and read its answer, as PACE's heuristic "
               "track does"},
              {"--hunt", "SECONDS",
               "After the tests pass, spend this long altering the worst inputs in search of a "
               "worse ratio"},
              {"--shrink-time", "SECONDS",
               "The time allowed for making a failing input smaller (default 15)"},
              {"--save", "FILE", "Where to save a failing input (default tfvs-failure-*.gr)"},
              {"--replay", "FILE", "Test on this one input only, such as a saved failure"},
              {"--junit", "FILE", "Write a JUnit report"},
              json_option,
              seed_option} +
          long_run_options,
      {"tfvs certify --algorithm mvv --max-order 7",
       "tfvs certify --class digraph --max-order 3 --large-order 8 --hunt 0.5",
       "tfvs certify --solver ./my-solver --ratio 1 --junit report.xml"},
      run_certify};
}

}  // namespace tfvs::cli
