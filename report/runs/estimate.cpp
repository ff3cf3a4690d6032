#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/io/text.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {

Report estimate_report(const verify::Estimate& estimate, std::size_t jobs,
                       const ReportOptions& options) {
  const double core_hours = estimate.seconds / 3600;
  if (options.json) {
    return {Json::object({{"tournaments", mpz_class(std::round(estimate.tournaments))},
                          {"core_hours", Json::verbatim(fmt::format("{:.3g}", core_hours))},
                          {"pieces", estimate.pieces},
                          {"lower_bound", estimate.is_lower_bound},
                          {"may_end_early", estimate.may_end_early}})
                .line()};
  }
  // A core takes whole pieces.
  const auto on = [&](std::size_t cores) {
    const std::size_t used = std::clamp<std::size_t>(estimate.pieces, 1, cores);
    return verify::duration_text(estimate.seconds / static_cast<double>(used)) + " on " +
           io::counted(cores, "core", "cores");
  };
  std::string text = fmt::format(
      "{} {} tournaments and {} core-hours, in {}.\nThat is {}, or {}.\n",
      estimate.is_lower_bound ? "At least" : "About", io::roughly(estimate.tournaments),
      io::roughly(core_hours), io::counted(estimate.pieces, "piece", "pieces"), on(jobs), on(1000));
  if (estimate.may_end_early) text += "The sample met a counterexample, so it may end sooner.\n";
  return {text};
}

}  // namespace tfvs::report
