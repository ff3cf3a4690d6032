#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/certification_report.hpp"
#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/verify/runs/state_file.hpp"

namespace tfvs::cli {
namespace {

int run_merge(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {});
  const RunState total = merge_shards(arguments.text("DIR"));
  const std::string& command = total.settings.at("command");
  if (const char* other = command == "certify" ? "--report" : "--junit"; arguments.has(other)) {
    throw InputError(std::string(other) + " does not apply to the shards of " + command);
  }
  if (command == "certify") return present_certification(total, {}, arguments);
  return present({results_of(total)}, arguments);
}

}  // namespace

Command merge_command() {
  return {"merge",
          "Add up the shards of a verify or certify run",
          {{"DIR", "", "The directory that the shards were given as --state"},
           {"--report", "FILE", "Write an HTML page, for the shards of verify"},
           {"--junit", "FILE", "Write a JUnit report, for the shards of certify"},
           json_option()},
          {"tfvs verify cdz --shard 0/2 --state shards",
           "tfvs verify cdz --shard 1/2 --state shards", "tfvs merge shards"},
          run_merge};
}

}  // namespace tfvs::cli
