#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"
#include "tfvs/report/junit.hpp"
#include "tfvs/report/pages/pages.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::report {
namespace {

Json claim_json(const Verdict& verdict) {
  return Json::object(with_class({{"name", verdict.claim.name},
                                  {"status", name_of(verdict.status)},
                                  {"expected", name_of(verdict.claim.expected)},
                                  {"orders", verdict.orders},
                                  {"tournaments", verdict.tournaments},
                                  {"checked", verdict.checked},
                                  {"non_vacuous", verdict.non_vacuous},
                                  {"counterexample", witness_json(verdict.counterexample())},
                                  {"place", verdict.claim.place},
                                  {"statement", verdict.claim.statement},
                                  {"method", name_of(verdict.method)},
                                  {"methods", methods_json(verdict.settled())}},
                                 verdict.extent.kind));
}

Json claims_json(const ClaimVerdicts& claims) {
  return Json::object({{"claims", Json::list(claims.verdicts, claim_json)},
                       {"complete", claims.finished && !claims.is_partial()},
                       {"shard", fmt::format("{}/{}", claims.shard.index, claims.shard.count)},
                       {"versions", versions_json()}});
}

std::string claims_text(const ClaimVerdicts& claims, const std::string& program) {
  // The spaces keep the column of counts in one place for all but the largest runs.
  std::vector<std::vector<std::string>> rows{
      {"claim", "orders", "      checked", "non-vacuous", "result"}};
  for (const Verdict& verdict : claims.verdicts) {
    rows.push_back({io::printable(verdict.claim.name), verdict.orders, count_text(verdict.checked),
                    count_text(verdict.non_vacuous), verdict_text(verdict)});
  }
  std::string text = aligned(rows, "<>>><");
  for (const Verdict& verdict : claims.verdicts) {
    if (verdict.is_by_search && !verdict.settled().empty())
      text += fmt::format("\nOrders decided for {}: {}.\n", io::printable(verdict.claim.name),
                          methods_text(verdict.settled()));
    const std::optional<verify::Witness> witness = verdict.counterexample();
    if (!witness) continue;
    text += fmt::format("\nCounterexample to {}:\n{}", io::printable(verdict.claim.name),
                        witness_text(*witness));
    if (!verdict.is_replayable) continue;
    text +=
        fmt::format("  replay    printf '%s\\n' {} | {} verify {} --input -\n",
                    io::shell_word(witness->digraph6), io::shell_word(program), verdict.claim.name);
  }
  return fmt::format("{}\n{}\n{}\n", text, claims.summary(), verify::Versions::current().line());
}

std::string claims_junit(const ClaimVerdicts& claims) {
  std::vector<JunitCase> tests;
  for (const Verdict& verdict : claims.verdicts) {
    const std::optional<verify::Witness> witness = verdict.counterexample();
    JunitCase& test = tests.emplace_back(
        JunitCase{verdict.claim.name,
                  fmt::format("{}\nOrders {}: {}.\n{}", verdict.claim.statement, verdict.orders,
                              verdict_text(verdict), witness ? witness_text(*witness) : "")});
    if (claims.is_surprise(verdict)) {
      test.fault = {JunitCase::failure, name_of(verdict.status), verdict_text(verdict)};
    } else if (verdict.status == Status::undecided) {
      test.fault = {
          JunitCase::error, "undecided",
          "it was stopped, or no " + member_noun(verdict.extent.kind) + " met its conditions"};
    } else if (claims.is_partial() && !witness) {
      test.fault = {JunitCase::skipped, "shard", "this is one shard; merge gives the verdict"};
    }
  }
  return junit_report("verify", tests);
}

}  // namespace

Report claims_report(const ClaimVerdicts& claims, const ReportOptions& options) {
  const Outcome without_surprise = claims.is_undecided() ? Outcome::undecided : Outcome::done;
  return {.text = options.json ? claims_json(claims).line() : claims_text(claims, options.program),
          .outcome = claims.has_surprise() ? Outcome::failed : without_surprise,
          .page = [=] { return claims_page(claims); },
          .junit = [=] { return claims_junit(claims); }};
}

Report claim_list(const std::vector<verify::ClaimHeading>& claims, const ReportOptions& options) {
  std::string text;
  std::vector<Json> listed;
  for (const verify::ClaimHeading& claim : claims) {
    listed.push_back(Json::object({{"name", claim.name},
                                   {"group", claim.group},
                                   {"place", claim.place},
                                   {"statement", claim.statement},
                                   {"expected", name_of(claim.expected)}}));
    text += fmt::format("{}  [{}; {}{}]\n    {}\n", io::printable(claim.name), claim.group,
                        io::printable(claim.place),
                        claim.expected == Status::refuted ? "; expected to be false" : "",
                        claim.statement);
  }
  if (options.json) text = Json::object({{"claims", Json::list(listed)}}).line();
  return {text};
}

}  // namespace tfvs::report
