#include <fmt/format.h>

#include "tfvs/report/junit.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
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
  if (solver.takes != enumerate::DigraphClass::tournament)
    command += fmt::format(" --class {}", name_of(solver.takes));
  return fmt::format("{} --ratio {} --replay {}", command, solver.ratio.get_str(),
                     io::shell_word(options.saved_file));
}

std::string result_in_words(const RunState& state, Status status) {
  if (status == Status::refuted) return "FAILED";
  if (status == Status::undecided)
    return state.finished() ? "Undecided, as nothing was checked" : "Undecided, as it was stopped";
  if (state.is_whole()) return "Passed";
  return fmt::format("Passed in shard {}/{} alone", state.shard.index, state.shard.count);
}

std::string coverage_in_words(const RunState& state) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const std::string noun = member_noun(solver.takes);
  const std::string from = " from " + io::counted(state.evidence().tournaments, noun, noun + "s");
  if (state.description.input) return from + " of the input";
  // A replay has one instance, and no orders.
  if (solver.max_order == 0) return "";
  const std::string seeded = fmt::format(" and random ones of up to {}", solver.large_order);
  return fmt::format("{} of up to {} vertices{}", from, solver.max_order,
                     solver.large_order > solver.max_order ? seeded : "");
}

const char* remark_on(const verify::Shrinking& shrinking) {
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

std::string certification_text(const RunState& state, Status status, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const verify::Evidence& evidence = state.evidence();
  std::string text = fmt::format("{}: {} at ratio {}, {} {}{}.\n", result_in_words(state, status),
                                 io::printable(solver_name(solver)), solver.ratio.get_str(),
                                 status == Status::refuted ? "after" : "on",
                                 io::counted(evidence.checked, "instance", "instances"),
                                 status == Status::holds ? coverage_in_words(state) : "");
  if (state.hunted > 0)
    text +=
        fmt::format("Of those instances, {} came from --hunt.\n", io::with_commas(state.hunted));
  if (evidence.counterexample) {
    text += witness_text(*evidence.counterexample);
    if (!options.saved_file.empty()) {
      text += fmt::format("  saved as  {}\n  replay    {}\n", options.saved_file,
                          replay_command(solver, options));
    }
    if (state.shrinking) text += remark_on(*state.shrinking);
  } else if (evidence.worst) {
    text += fmt::format("The worst ratio was {}{}, on:\n{}", evidence.worst_ratio.get_str(),
                        solver.algorithm == "layers" ? " of the total weight" : "",
                        witness_text(*evidence.worst));
  }
  return text + verify::Versions::current().line() + "\n";
}

Json certification_json(const RunState& state, Status status, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const verify::Evidence& evidence = state.evidence();
  const verify::Shrinking shrinking = state.shrinking.value_or(verify::Shrinking());
  const bool is_saved = !options.saved_file.empty();
  return Json::object(
      {{"passed", status == Status::holds},
       {"complete", state.finished() && state.is_whole()},
       {"solver", solver_name(solver)},
       {"class", name_of(solver.takes)},
       {"ratio", solver.ratio.get_str()},
       {"tournaments", evidence.tournaments},
       {"instances", evidence.checked},
       {"hunted", state.hunted},
       {"worst_ratio", evidence.worst_ratio.get_str()},
       {"worst_instance", witness_json(evidence.worst)},
       {"counterexample", witness_json(evidence.counterexample)},
       {"failure",
        evidence.counterexample ? verify::failure_kind(evidence.counterexample->reason) : Json()},
       {"repeats", shrinking.repeats},
       {"shrunk", shrinking.is_complete},
       {"saved", is_saved ? options.saved_file : Json()},
       {"replay", is_saved ? replay_command(solver, options) : Json()},
       {"versions", versions_json()}});
}

}  // namespace

Report certification_report(const RunState& state, const ReportOptions& options) {
  const auto& solver = std::get<verify::CertifyRun>(state.description.kind);
  const Status status = verify::verdict_of(state).status;
  JunitCase test{solver_name(solver) + " within ratio " + solver.ratio.get_str(),
                 certification_text(state, status, options)};
  if (const std::optional<verify::Witness>& failure = state.evidence().counterexample) {
    test.fault = {JunitCase::failure, verify::failure_kind(failure->reason), failure->reason};
  } else if (status == Status::undecided) {
    test.fault = {JunitCase::error, "undecided",
                  state.finished() ? "nothing was checked" : "stopped before the end"};
  }
  return {.text = options.json ? certification_json(state, status, options).line() : test.output,
          .outcome = outcome_of(status),
          .junit = [test] { return junit_report("certify", {test}); }};
}

}  // namespace tfvs::report
