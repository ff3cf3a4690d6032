#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/answers.hpp"
#include "tfvs/cli/output/catalogue_report.hpp"
#include "tfvs/cli/output/certification_report.hpp"
#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/verify/certify/certify.hpp"
#include "tfvs/verify/questions/claims_file.hpp"
#include "tfvs/verify/runs/state_file.hpp"
#include "tfvs/verify/search/assertion.hpp"

namespace tfvs::cli {
namespace {

void refuse_foreign_flags(const std::string& command, const Arguments& arguments) {
  const std::string format = arguments.text("--format");
  const bool is_verify = command.starts_with("verify");
  const std::map<std::string, bool> applies{
      {"--report", is_verify || command == "survey"},
      {"--junit", is_verify || command == "certify"},
      {"--format", command == (format == "text" || format == "csv" ? "survey" : "catalogue")}};
  for (const auto& [flag, fits] : applies) {
    if (arguments.has(flag) && !fits)
      throw InputError(fmt::format("{} does not apply to the shards of {}", flag, command));
  }
}

// Whether the run has failed, whatever the other shards may find.
bool is_refuted(const RunState& total) {
  const std::string& command = total.settings.at("command");
  if (command == "certify") return total.tally.rows.at(0).counterexample.has_value();
  if (command == "conjecture") return outcome_of(total).counterexample.has_value();
  if (command != "verify" && command != claims_command) return false;
  return std::ranges::any_of(command == "verify" ? results_of(total) : stated_results_of(total),
                             [](const ClaimResult& result) {
                               return result.status == Status::refuted && !result.as_expected();
                             });
}

bool accepts_gap(const RunState& total, const std::string& gap) {
  if (!is_refuted(total)) return false;
  note(gap + "\nAnother shard holds a counterexample. There may be a smaller one.");
  return true;
}

int run_merge(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {});
  require_one_catalogue_format(arguments);
  const RunState total = merge_shards(arguments.text("DIR"), accepts_gap);
  const std::string& command = total.settings.at("command");
  refuse_foreign_flags(command, arguments);
  if (command == "certify") {
    require_unchanged_solver(total, arguments.text("DIR"));
    return present_certification(total, {}, arguments);
  }
  if (command == "verify") return present({results_of(total)}, arguments);
  return present_answer(total, arguments);
}

}  // namespace

Command merge_command() {
  return {"merge",
          "Add up the shards of a long run",
          {{"DIR", "", "The directory that the shards were given as --state"},
           {"--report", "FILE", "Write an HTML page, for the shards of verify or survey"},
           {"--junit", "FILE", "Write a JUnit report, for the shards of verify or certify"},
           {"--format",
            "F",
            "As survey or catalogue takes it",
            {"text", "csv", "digraph6", "upper", "html"}},
           json_option()},
          {"tfvs verify cdz --shard 0/2 --state shards",
           "tfvs verify cdz --shard 1/2 --state shards", "tfvs merge shards"},
          run_merge};
}

}  // namespace tfvs::cli
