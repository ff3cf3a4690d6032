#include "tfvs/cli/output/claims_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/junit.hpp"
#include "tfvs/report/pages/pages.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

Json report_json(const ClaimsReport& report) {
  std::vector<Json> claims;
  for (const ClaimResult& result : report.results) {
    const auto& [claim, evidence, status, coverage, counts_non_vacuous] = result;
    claims.push_back(Json::object({{"name", claim.name},
                                   {"status", name_of(status)},
                                   {"expected", name_of(claim.expected)},
                                   {"orders", coverage},
                                   {"tournaments", evidence.tournaments},
                                   {"checked", evidence.checked},
                                   {"non_vacuous", result.non_vacuous()},
                                   {"counterexample", witness_json(evidence.counterexample)},
                                   {"place", claim.place},
                                   {"statement", claim.statement}}));
  }
  return Json::object({{"claims", Json::list(claims)},
                       {"complete", report.finished && !report.is_partial()},
                       {"shard", fmt::format("{}/{}", report.shard.index, report.shard.count)},
                       {"versions", versions_json()}});
}

std::string report_text(const ClaimsReport& report, const std::string& program) {
  std::size_t width = 0;
  for (const ClaimResult& result : report.results)
    width = std::max(width, printable(result.claim.name).size());
  const auto row = [&](const std::string& name, const auto&... cells) {
    return fmt::format("{:<{}}", name, width) +
           fmt::format("  {:>6}  {:>13}  {:>11}  {}\n", cells...);
  };
  std::string text = row("claim", "orders", "checked", "non-vacuous", "result");
  for (const ClaimResult& result : report.results) {
    text += row(printable(result.claim.name), result.coverage, with_commas(result.evidence.checked),
                non_vacuous_text(result), verdict_text(result));
  }
  for (const ClaimResult& result : report.results) {
    const std::optional<Witness>& witness = result.evidence.counterexample;
    if (!witness) continue;
    text += fmt::format("\nCounterexample to {}:\n{}", printable(result.claim.name),
                        witness_text(*witness));
    if (!result.claim.check) continue;
    text += fmt::format("  replay    printf '%s\\n' {} | {} verify {} --input -\n",
                        shell_word(witness->digraph6), shell_word(program), result.claim.name);
  }
  return fmt::format("{}\n{}\n{}\n", text, report.summary(), Versions::current().line());
}

std::string report_junit(const ClaimsReport& report) {
  std::vector<JunitCase> tests;
  for (const ClaimResult& result : report.results) {
    const std::optional<Witness>& witness = result.evidence.counterexample;
    JunitCase& test = tests.emplace_back(
        JunitCase{result.claim.name,
                  fmt::format("{}\nOrders {}: {}.\n{}", result.claim.statement, result.coverage,
                              verdict_text(result), witness ? witness_text(*witness) : "")});
    if (report.is_surprise(result)) {
      test.fault = {JunitCase::failure, name_of(result.status), verdict_text(result)};
    } else if (result.status == Status::undecided) {
      test.fault = {JunitCase::error, "undecided",
                    "it was stopped, or no tournament met its conditions"};
    } else if (report.is_partial() && !witness) {
      test.fault = {JunitCase::skipped, "shard", "this is one shard; merge gives the verdict"};
    }
  }
  return junit_report("verify", tests);
}

}  // namespace

int present(const ClaimsReport& report, const Arguments& arguments) {
  print(arguments.has("--json") ? report_json(report).line()
                                : report_text(report, arguments.program));
  if (arguments.has("--report")) write_file(arguments.text("--report"), claims_page(report));
  if (arguments.has("--junit")) write_file(arguments.text("--junit"), report_junit(report));
  if (report.has_surprise()) return exit_failed;
  return report.is_undecided() ? exit_when_stopped() : exit_done;
}

}  // namespace tfvs::cli
