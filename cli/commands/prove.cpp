#include "tfvs/verify/paper/prove.hpp"

#include "tfvs/cli/job_options.hpp"

namespace tfvs::cli {
namespace {

int run_prove(const Arguments& arguments) {
  require_usable_files(arguments, {"--report"}, {});
  const std::vector<verify::Claim> claims = verify::claims_named(
      arguments.has("CLAIM") ? arguments.list("CLAIM") : std::vector<std::string>{"layer-theorem"});
  const Interruptible interruptible;
  const ShownRun options(arguments, with_time_limit(interruptible.stop(), arguments));
  report::ClaimVerdicts proved;
  for (const verify::Claim& claim : claims) {
    proved.verdicts.push_back(
        verify::prove(claim, verify::obligations_of(claim.heading.name), options));
    if (proved.verdicts.back().status == verify::Status::undecided) proved.finished = false;
  }
  return present(report::claims_report(proved, report_options_of(arguments)), arguments);
}

}  // namespace

Command prove_command() {
  return {"prove",
          "Prove the layer theorem for every order, by SAT with checked proofs",
          {{"CLAIM", "", "Parts of the layer theorem (default: all)", {}, Option::Times::any},
           {"--proof-dir", "DIR", "Keep the DIMACS formulas and DRAT proofs"},
           {"--report", "FILE", "Write a self-contained HTML page"},
           time_limit_option,
           json_option,
           jobs_option},
          {"tfvs prove", "tfvs prove layer4-dominated --proof-dir proofs"},
          run_prove};
}

}  // namespace tfvs::cli
