#include "tfvs/cli/job_options.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/verify/paper/claim.hpp"
#include "tfvs/verify/search/claim_selection.hpp"
#include "tfvs/verify/search/claims_file.hpp"

namespace tfvs::cli {
namespace {

int list_claims(const auto& claims, const Arguments& arguments) {
  std::vector<verify::ClaimHeading> headings;
  headings.reserve(claims.size());
  for (const auto& claim : claims) headings.push_back(claim.heading);
  print(report::claim_list(headings, report_options_of(arguments)).text);
  return exit_done;
}

int run_verify(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {"--input", "--claims"});
  arguments.refuse_with("--claims", {"--weightings", "--seed"});
  arguments.refuse_without("--claims",
                           {"--define", "--explain", "--no-plan", "--method", "--proof-dir"});
  const std::vector<std::string> names = arguments.list("CLAIM");
  const std::string file = arguments.text("--claims");
  if (!arguments.has("--list"))
    return answer(job_of(arguments, verify::VerifyJob{names}), arguments);
  if (file.empty())
    return list_claims(names.empty() ? verify::all_claims() : verify::claims_named(names),
                       arguments);
  io::InputFiles files;
  const auto definitions = statement::definitions_from(arguments.list("--define"), "--define");
  return list_claims(select_claims(names, verify::read_claims(file, definitions, files)),
                     arguments);
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Check the claims of the 7/3-approximation paper, or your own, on every small tournament",
      Options{
          {"CLAIM",
           "",
           "The claims or groups of claims to check, from --list (default: the paper's)",
           {},
           Option::Times::any},
          {"--claims", "FILE", "Check your own claims, from this TOML file"},
          {"--list", "", "Only list the claims, with their statements and places in the paper"},
          {"--max-order", "N",
           "Check up to N vertices. Unless you name a CLAIM, N can lower the limit "
           "of each but raises only that of layer-theorem"},
          {"--weightings", "K",
           "Also check weighted claims with K sets of random vertex weights (default 4)"},
          {"--input", "FILE", "Check only the tournaments in this file, such as a counterexample"},
          {"--report", "FILE", "Write a self-contained HTML page"},
          {"--junit", "FILE", "Write a JUnit report"},
          seed_option} +
          search_options + sweep_options,
      {"tfvs verify catalogues false-claims --report evidence.html",
       "tfvs verify layer-theorem --max-order 11 --state run",
       "tfvs verify --claims examples/claims/paper.toml --max-order 7 --junit claims.xml"},
      run_verify,
      "The paper is \"A 7/3-Approximation for Feedback Vertex Sets in Tournaments\", by Mnich,\n"
      "Vassilevska Williams and Vegh."};
}

}  // namespace tfvs::cli
