#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/report/junit.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/runs/solver_coverage.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::report {
namespace {

std::string solver_name(const verify::CertifyRun& solver) {
  return solver.algorithm.value_or(solver.solver.value_or(""));
}

std::string replay_command(const verify::CertifyRun& solver, const ReportOptions& options) {
  std::string command = io::shell_word(options.program) + " certify";
  for (const auto& [flag, value] : {std::pair{"algorithm", solver.algorithm},
                                    {"sigterm-after", solver.sigterm_after},
                                    {"solver", solver.solver},
                                    {"time-limit", solver.time_limit}}) {
    if (value) command += fmt::format(" --{} {}", flag, io::shell_word(*value));
  }
  if (solver.batch) command += " --batch";
  if (solver.takes != DigraphClass::tournament)
    command += fmt::format(" --class {}", name_of(solver.takes));
  return fmt::format("{} --ratio {} --replay {}", command, solver.ratio_text(),
                     io::shell_word(options.saved_file));
}

std::string why_undecided(const RunState& state) {
  if (!state.finished()) return "it was stopped";
  const std::uint64_t unsettled = state.evidence().solver_record().unsettled;
  if (unsettled == 0) return "nothing was checked";
  return "tfvs could not find the optimum of " + io::counted(unsettled, "graph", "graphs") +
         " in time";
}

std::string result_in_words(const RunState& state, Status status) {
  if (status == Status::refuted) return "FAILED";
  if (status == Status::undecided) return "Undecided, as " + why_undecided(state);
  if (state.is_whole()) return "Passed";
  return fmt::format("Passed in shard {}/{} alone", state.shard.index, state.shard.count);
}

const char* remark_on(const verify::Shrinking& shrinking, const verify::CertifyRun& solver) {
  if (shrinking.repeats == false && solver.batch) {
    return "This failure did not repeat when a new process of the solver got the same input.\n"
           "So the solver keeps something from one graph to the next, wrote a second line for\n"
           "an earlier graph, or depends on chance or on time.\n";
  }
  if (shrinking.repeats == false) {
    return "This failure did not repeat when the solver was run alone on the same input.\n"
           "If several copies ran at once, they may have disturbed each other, for example\n"
           "through a file with a fixed name; --jobs 1 runs one at a time. Otherwise the\n"
           "solver depends on chance, on time or on its earlier runs.\n";
  }
  return shrinking.is_complete ? ""
                               : "The search for a smaller failing input was cut short; "
                                 "--shrink-time gives it more time.\n";
}

std::string failure_in_words(const RunState& state, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const verify::Witness& failure = state.evidence().counterexample.value();
  std::string text = witness_text(failure);
  for (const auto& [label, set] :
       {std::pair{"answer", failure.answer}, {"lighter", failure.lighter_set}}) {
    if (set) text += fmt::format("  {:<10}{{{}}}\n", label, fmt::join(*set, ", "));
  }
  if (!options.saved_file.empty()) {
    text += fmt::format("  saved as  {}\n  replay    {}\n", options.saved_file,
                        replay_command(solver, options));
  }
  if (failure.lighter_set && state.evidence().solver_record().is_ratio_assumed)
    text +=
        "No --ratio was given, so 7/3 was assumed. --ratio any checks only that no cycle is "
        "left.\n";
  return state.shrinking ? text + remark_on(*state.shrinking, solver) : text;
}

std::string certification_text(const RunState& state, Status status, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const verify::Evidence& evidence = state.evidence();
  std::string text = fmt::format("{}: {} at ratio {}, {} {}{}.\n", result_in_words(state, status),
                                 io::printable(solver_name(solver)), solver.ratio_text(),
                                 status == Status::refuted ? "after" : "on",
                                 io::counted(evidence.checked, "instance", "instances"),
                                 status == Status::holds ? sources_in_words(state) : "");
  const verify::SolverRecord& record = evidence.solver_record();
  for (const auto& [flag, count] : {std::pair{"--corpus", record.from_corpus},
                                    {solver.thorough ? "the hunt" : "--hunt", state.hunted}}) {
    if (count > 0)
      text += fmt::format("Of those instances, {} came from {}.\n", io::with_commas(count), flag);
  }
  if (evidence.counterexample) {
    text += failure_in_words(state, options);
  } else {
    text += ratios_in_words(state);
    if (state.finished()) text += limits_in_words(state);
  }
  return text + verify::Versions::current().line() + "\n";
}

Json certification_json(const RunState& state, Status status, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const verify::Evidence& evidence = state.evidence();
  const verify::Shrinking shrinking = state.shrinking.value_or(verify::Shrinking());
  const bool is_saved = !options.saved_file.empty();
  const verify::Witness failure = evidence.counterexample.value_or(verify::Witness());
  const auto set_json = [](const auto& set) { return set ? Json::list(*set) : Json(); };
  std::vector<Json::Member> members{
      {"passed", status == Status::holds},
      {"complete", state.finished() && state.is_whole()},
      {"solver", solver_name(solver)},
      {"class", name_of(solver.takes)},
      {"ratio", solver.ratio_text()},
      {"tournaments", evidence.tournaments},
      {"instances", evidence.checked},
      {"hunted", state.hunted},
      {"worst_ratio", evidence.worst_ratio.get_str()},
      {"worst_instance", witness_json(evidence.worst)},
      {"counterexample", witness_json(evidence.counterexample)},
      {"failure", evidence.counterexample ? verify::failure_kind(failure.reason) : Json()},
      {"answer", set_json(failure.answer)},
      {"lighter_set", set_json(failure.lighter_set)},
      {"repeats", shrinking.repeats},
      {"shrunk", shrinking.is_complete},
      {"saved", is_saved ? options.saved_file : Json()},
      {"replay", is_saved ? replay_command(solver, options) : Json()}};
  std::ranges::copy(coverage_json(state), std::back_inserter(members));
  members.push_back({"versions", versions_json()});
  return Json::object(members);
}

}  // namespace

Report certification_report(const RunState& state, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const Status status = verify::verdict_of(state).status;
  JunitCase test{solver_name(solver) + " within ratio " + solver.ratio_text(),
                 certification_text(state, status, options)};
  if (const std::optional<verify::Witness>& failure = state.evidence().counterexample) {
    test.fault = {JunitCase::failure, verify::failure_kind(failure->reason), failure->reason};
  } else if (status == Status::undecided) {
    test.fault = {JunitCase::error, "undecided",
                  state.finished() ? why_undecided(state) : "stopped before the end"};
  }
  return {.text = options.json ? certification_json(state, status, options).line() : test.output,
          .outcome = outcome_of(status),
          .junit = [test] { return junit_report("certify", {test}); }};
}

}  // namespace tfvs::report
