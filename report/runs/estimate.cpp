#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

// A length of time in a few words, such as "40 s", "3.5 hours" or "1,200 days".
std::string duration_text(double seconds) {
  constexpr std::array<std::pair<double, const char*>, 4> units{
      {{1, "s"}, {60, "minutes"}, {3600, "hours"}, {86'400, "days"}}};
  auto [size, name] = units[0];
  for (const auto& unit : units) {
    if (seconds >= 2 * unit.first) std::tie(size, name) = unit;
  }
  return io::roughly(seconds / size) + " " + name;
}

Json estimate_json(const verify::Estimate& estimate) {
  const auto& met = estimate.counterexamples;
  std::vector<Json::Member> by_claim;
  for (const auto& [claim, witness] : met) {
    if (!claim.empty()) by_claim.push_back({claim, witness_json(witness)});
  }
  return Json::object(
      {{"tournaments", mpz_class(std::round(estimate.tournaments))},
       {"core_hours", Json::verbatim(fmt::format("{:.3g}", estimate.seconds / 3600))},
       {"pieces", estimate.pieces},
       {"lower_bound", estimate.is_lower_bound},
       {"may_end_early", estimate.may_end_early},
       {"reliable", estimate.is_reliable},
       {"counterexample", met.empty() ? Json() : witness_json(met.front().second)},
       {"refuted_claims", Json::object(by_claim)}});
}

std::string figures_text(const verify::Estimate& estimate, DigraphClass kind, std::size_t jobs) {
  // A core takes whole pieces.
  const auto on = [&](std::size_t cores) {
    const std::size_t used = std::clamp<std::size_t>(estimate.pieces, 1, cores);
    return duration_text(estimate.seconds / static_cast<double>(used)) + " on " +
           io::counted(cores, "core", "cores");
  };
  const bool has_count = estimate.is_reliable || estimate.tournaments > 0;
  return fmt::format(
      "{} {}{} core-hours, in {} of work.\nThat is {}, or {}.\n",
      estimate.is_lower_bound ? "At least"
      : estimate.is_reliable  ? "About"
                              : "Perhaps",
      has_count ? io::roughly(estimate.tournaments) + " " + member_noun(kind) + "s and " : "",
      io::roughly(estimate.seconds / 3600), io::counted(estimate.pieces, "piece", "pieces"),
      on(jobs), on(1000));
}

}  // namespace

std::string long_run_warning(double seconds, const verify::RunOptions& run) {
  return fmt::format(
      "at a rough estimate, the whole run would take about {} on {}; see --estimate{}",
      duration_text(seconds), io::counted(run.jobs, "core", "cores"),
      run.state_directory.empty() ? ", --state and `tfvs cluster`" : " and `tfvs cluster`");
}

Report estimate_report(const verify::Estimate& estimate, DigraphClass kind,
                       const ReportOptions& options) {
  if (options.json) return {estimate_json(estimate).line()};
  std::string text;
  if (!estimate.is_reliable) {
    text =
        "The sample is too small or uneven to rely on, so these figures may be off by orders of "
        "magnitude.\n";
    if (estimate.tournaments == 0)
      text += fmt::format("The sample held no {0}, so the number of {0}s is not known.\n",
                          member_noun(kind));
  }
  text += figures_text(estimate, kind, options.jobs);
  if (estimate.may_end_early)
    text += "The sample held a counterexample, so the run may end sooner.\n";
  for (const auto& [claim, witness] : estimate.counterexamples) {
    text += fmt::format("Counterexample{}{}:\n{}", claim.empty() ? "" : " to ",
                        io::printable(claim), witness_text(witness));
  }
  return {text};
}

}  // namespace tfvs::report
