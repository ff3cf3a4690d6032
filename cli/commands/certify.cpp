#include <fmt/format.h>

#include <filesystem>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/verify/certify/corpus.hpp"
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
                                     "--state", "--input", "--estimate", "--hunt", "--corpus"});
  arguments.refuse_with("--input", {"--large-order", "--thorough", "--corpus"});
  // Each of these calls refuses a value that is not of its kind.
  arguments.text("--solver");
  arguments.text("--corpus");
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

bool saves_to_folder(const Arguments& arguments) {
  std::error_code ignored;
  return std::filesystem::is_directory(arguments.text("--save"), ignored);
}

std::string text_of(const verify::Witness& input) {
  const auto [digraph, weights] = instance_of(input);
  return verify::solver_input(digraph, weights);
}

// A file that cannot be written must not cost the report. Returns whether it was written.
bool try_to_write(const std::string& file, const std::string& text) {
  try {
    io::write_file(file, text);
    return true;
  } catch (const std::runtime_error& error) {
    note(error.what());
    return false;
  }
}

// Returns the file's path, which is empty if the file could not be written.
std::string save_failure(const verify::Witness& failure, const Arguments& arguments) {
  const std::string input = text_of(failure);
  std::filesystem::path path = arguments.text("--save");
  // The file is named by its content, so that it replaces no other failure.
  if (path.empty() || saves_to_folder(arguments))
    path /= fmt::format("tfvs-failure-{:08x}.gr", std::hash<std::string>()(input) >> 32U);
  return try_to_write(path, input) ? path.string() : "";
}

verify::RunState replay(const verify::CertifyJob& job, const std::string& file, const Stop& stop) {
  const verify::CertifyRun run = certify_run_of(job, 0);
  const Instance instance =
      read_instance(file, {.note = note, .stop = stop, .allow_short_cycles = true});
  if (const auto error = verify::error_outside_class(run.takes, instance, file))
    throw InputError(*error);
  verify::RunState state{.description = {run, {verify::RowDescription()}}, .done = 1};
  state.evidence().tournaments = 1;
  certify_instance(without_memory(solver_of(job)), {instance.digraph, instance.weights},
                   {.name = file}, state.evidence(), stop);
  return state;
}

int run_certify(const Arguments& arguments) {
  const verify::Job job = checked_job_of(arguments);
  if (arguments.text("--save").ends_with('/')) io::make_directory(arguments.text("--save"));
  std::vector<std::string> outputs{"--junit", "--save-slow"};
  if (!saves_to_folder(arguments)) outputs.emplace_back("--save");
  require_usable_files(arguments, outputs, {"--replay", "--input"});
  const std::string replayed = arguments.text("--replay");
  // The time limit is that of one run of the solver, so the job as a whole has none.
  const Interruptible interruptible;
  const verify::RunState state =
      replayed.empty()
          ? run_job(job, ShownRun(arguments, interruptible.stop()))
          : replay(std::get<verify::CertifyJob>(job.kind), replayed, interruptible.stop());
  report::ReportOptions options = report_options_of(arguments);
  const verify::Evidence& evidence = state.evidence();
  if (evidence.counterexample && replayed.empty())
    options.saved_file = save_failure(*evidence.counterexample, arguments);
  if (evidence.solver && evidence.solver->slow_instance && arguments.has("--save-slow"))
    try_to_write(arguments.text("--save-slow"), text_of(*evidence.solver->slow_instance));
  return present(report::report_of(state, options), arguments);
}

}  // namespace

Command certify_command() {
  std::vector<std::string> classes{other_name_of_loopless};
  for (const DigraphClass kind : verify::certify_classes)
    classes.insert(classes.end() - 1, name_of(kind));
  return {
      "certify",
      "Test a solver by comparing its answers with the optimum on many inputs",
      Options{
          algorithm_option(
              "Test this built-in algorithm (default: mvv, or one that suits --class)"),
          {"--thorough", "",
           "The test for CI: all loopless classes, large digraphs and a short hunt, at ratio 1"},
          {"--class", "C",
           "The kind of digraph to test on (default: tournament, or loopless for --thorough)",
           classes},
          {"--solver", "CMD",
           "Test this shell command, which reads and writes the PACE 2022 formats"},
          {"--batch", "",
           "Start --solver once for each job. It reads one graph after another, and answers "
           "each with one line"},
          {"--ratio", "R",
           "Fail if an answer weighs more than R times the optimum; `any` checks only that no "
           "cycle is left (default: the algorithm's guarantee; for --solver, 1 with --thorough and "
           "7/3 without)"},
          {"--max-order", "N",
           "Test on every digraph of the class with up to N vertices (default for tournaments: "
           "8, or 7 for --solver)"},
          {"--large-order", "N",
           "Also test on random and constructed digraphs with up to N vertices, at most 10000 "
           "(default: none, 30 for --solver, 10000 for --thorough)"},
          {"--corpus", "DIR", "First test on every graph in this folder, such as saved failures"},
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
          {"--save", "FILE", "The file or folder for a failing input (default tfvs-failure-*.gr)"},
          {"--save-slow", "FILE", "Save the smallest input for which the solver was too slow"},
          {"--replay", "FILE", "Test on this one input only, such as a saved failure"},
          {"--junit", "FILE", "Write a JUnit report"},
          json_option,
          seed_option} +
          long_run_options,
      {"tfvs certify --algorithm mvv --max-order 7",
       "tfvs certify --class digraph --max-order 3 --large-order 8 --hunt 0.5",
       "tfvs certify --solver ./my-solver --thorough --junit report.xml"},
      run_certify};
}

}  // namespace tfvs::cli
