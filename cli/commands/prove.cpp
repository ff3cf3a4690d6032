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
  return {
      "prove",
      "Prove the 7/3-approximation paper's layer theorem for every size, by SAT",
      {{"CLAIM",
        "",
        "The parts to prove, from `tfvs verify layer-theorem --list` (default: all)",
        {},
        Option::Times::any},
       {"--proof-dir", "DIR", "Save the DIMACS formulas and their DRAT proofs in this directory"},
       {"--report", "FILE", "Write a self-contained HTML page"},
       time_limit_option,
       json_option,
       jobs_option},
      {"tfvs prove", "tfvs prove layer4-dominated --proof-dir proofs"},
      run_prove,
      "The paper is \"A 7/3-Approximation for Feedback Vertex Sets in Tournaments\", by Mnich,\n"
      "Vassilevska Williams and Vegh.\n"
      "The layers from a vertex z group the vertices by their distance to z. The layer theorem\n"
      "says that certain layers of a T7-free tournament are T5-free. tfvs checks each proof\n"
      "that the SAT solver gives."};
}

}  // namespace tfvs::cli
