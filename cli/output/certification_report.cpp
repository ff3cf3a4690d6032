#include "tfvs/cli/output/certification_report.hpp"

#include <fmt/format.h>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/junit.hpp"
#include "tfvs/report/verdicts.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

class CertificationReport {
 public:
  CertificationReport(const RunState& state, const Replay& replay)
      : state_(state), evidence_(state.tally.rows.at(0)), replay_(replay) {}

  bool failed() const { return evidence_.counterexample.has_value(); }
  bool passed() const { return has_passed(state_); }

  std::string text() const {
    std::string text = fmt::format("{}: {} at ratio {}, on {}{}.\n", verdict(), printable(solver()),
                                   setting("ratio"),
                                   counted(evidence_.checked, "instance", "instances"), coverage());
    if (failed()) {
      text += witness_text(*evidence_.counterexample);
      if (!replay_.file.empty()) {
        text += fmt::format("  saved as  {}\n  replay    {}\n", replay_.file, replay_.command);
      }
      if (replay_.is_minimal == false)
        text +=
            "Shrinking was cut short, so a smaller input may fail too; --shrink-time allows "
            "more.\n";
    } else if (evidence_.worst) {
      text += fmt::format("The worst ratio was {}{}, on:\n{}", evidence_.worst_ratio.get_str(),
                          solver() == "layers" ? " of the total weight" : "",
                          witness_text(*evidence_.worst));
    }
    return text + Versions::current().line() + "\n";
  }

  std::string junit() const {
    JunitCase test{solver() + " within ratio " + setting("ratio"), text()};
    if (failed()) {
      const std::string& reason = evidence_.counterexample->reason;
      test.fault = {JunitCase::failure, failure_kind(reason), reason};
    } else if (!passed()) {
      test.fault = {JunitCase::error, "undecided",
                    state_.finished() ? "nothing was checked" : "stopped before the end"};
    }
    return junit_report("certify", {test});
  }

 private:
  std::string setting(const std::string& key) const {
    return state_.settings.contains(key) ? state_.settings.at(key) : "";
  }

  std::string solver() const { return setting("algorithm") + setting("solver"); }

  std::string verdict() const {
    if (failed()) return "FAILED";
    if (!passed())
      return state_.finished() ? "Undecided, as nothing was checked"
                               : "Undecided, as it was stopped";
    if (state_.shard.count == 1) return "Passed";
    return fmt::format("Passed in shard {}/{} alone", state_.shard.index, state_.shard.count);
  }

  std::string coverage() const {
    if (!passed() || setting("max-order").empty()) return "";
    const bool larger = parse_natural(setting("large-order")) > parse_natural(setting("max-order"));
    return fmt::format(" from {} of up to {} vertices{}",
                       counted(evidence_.tournaments, "tournament", "tournaments"),
                       setting("max-order"),
                       larger ? " and seeded ones of up to " + setting("large-order") : "");
  }

  const RunState& state_;
  const Evidence& evidence_;
  const Replay& replay_;
};

}  // namespace

int present_certification(const RunState& state, const Replay& replay, const Arguments& arguments) {
  const CertificationReport report(state, replay);
  print(arguments.has("--json") ? certification_json(state, replay).line() : report.text());
  if (arguments.has("--junit")) write_file(arguments.text("--junit"), report.junit());
  if (report.failed()) return exit_failed;
  return report.passed() ? exit_done : exit_when_stopped();
}

}  // namespace tfvs::cli
