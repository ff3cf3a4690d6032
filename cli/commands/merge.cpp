#include <fmt/format.h>

#include <algorithm>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/stored_tests.hpp"

namespace tfvs::cli {
namespace {

// A run that has failed in one shard has failed, whatever the other shards may find.
bool accepts_gap(const verify::RunState& total, const std::string& gap) {
  const auto has_failed = [](const verify::Verdict& verdict) {
    return verdict.status == verify::Status::refuted && !verdict.as_expected();
  };
  // For these two, a witness is no failure.
  if (total.description.is<verify::FindRun>() || total.description.is<verify::CatalogueRun>())
    return false;
  if (std::ranges::none_of(report::verdicts_of(total), has_failed)) return false;
  note(gap + "\nAnother shard holds a counterexample. There may be a smaller one.");
  return true;
}

int run_merge(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {});
  const report::ReportOptions options = report_options_of(arguments);
  const verify::RunState total = verify::merge_shards(arguments.text("DIR"), accepts_gap);
  const verify::RunDescription& run = total.description;
  const report::Report report = report::report_of(total, options);
  const bool is_table = io::is_among(options.format, "text csv latex");
  for (const auto& [flag, applies] :
       {std::pair{"--format", is_table
                                  ? run.is<verify::SurveyRun>() || run.is<verify::SurveyEachRun>()
                                  : run.is<verify::CatalogueRun>() || run.is<verify::FamilyRun>()},
        {"--junit", report.junit != nullptr},
        {"--report", report.page != nullptr}}) {
    if (arguments.has(flag) && !applies)
      throw InputError(fmt::format("{} does not apply to the shards of {}", flag, run.command()));
  }
  verify::require_unchanged_solver(total, arguments.text("DIR"));
  return present(report, arguments);
}

}  // namespace

Command merge_command() {
  return {"merge",
          "Combine the results of a run that was split with --shard",
          {{"DIR", "", "The directory that each shard was given as --state"},
           {"--report", "FILE", "Write an HTML page, for the shards of verify or survey"},
           {"--junit", "FILE", "Write a JUnit report, for the shards of verify or certify"},
           {"--format",
            "F",
            "The output format, for the shards of survey or catalogue",
            {"text", "csv", "latex", "digraph6", "upper", "html"}},
           json_option},
          {"tfvs verify cdz --shard 0/2 --state shards",
           "tfvs verify cdz --shard 1/2 --state shards", "tfvs merge shards"},
          run_merge};
}

}  // namespace tfvs::cli
