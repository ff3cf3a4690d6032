#include "tfvs/verify/paper/prove.hpp"

#include <algorithm>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/cli/terminal.hpp"

namespace tfvs::cli {
namespace {

int run_prove(const Arguments& arguments) {
  require_usable_files(arguments, {"--report"}, {});
  const std::vector<Claim> claims = claims_named(
      arguments.has("CLAIM") ? arguments.list("CLAIM") : std::vector<std::string>{"layer-theorem"});
  const Interruptible interruptible;
  const ProofOptions options{jobs_of(arguments), arguments.text("--proof-dir"),
                             with_time_limit(interruptible.stop(), arguments)};
  ClaimsReport report;
  for (const Claim& claim : claims) {
    report.results.push_back(prove(claim, obligations_of(claim.name), options));
  }
  report.finished =
      std::ranges::count(report.results, Status::undecided, &ClaimResult::status) == 0;
  return present(report, arguments);
}

}  // namespace

Command prove_command() {
  return {"prove",
          "Prove the layer theorem for every order, by SAT with checked proofs",
          {{"CLAIM", "", "Parts of the layer theorem (default: all)", {}, Option::Times::any},
           {"--proof-dir", "DIR", "Keep the DIMACS formulas and DRAT proofs"},
           {"--report", "FILE", "Write a self-contained HTML page"},
           time_limit_option(),
           json_option(),
           jobs_option()},
          {"tfvs prove", "tfvs prove layer4-dominated --proof-dir proofs"},
          run_prove};
}

}  // namespace tfvs::cli
