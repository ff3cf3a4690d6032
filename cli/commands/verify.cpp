#include "tfvs/cli/job_options.hpp"
#include "tfvs/verify/paper/verification.hpp"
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

// Most claims cost a thousand times more per tournament than the layer theorem, so --max-order
// raises their order only if they are named.
void apply_max_order(verify::ClaimHeading& claim, const Arguments& arguments) {
  const std::size_t most =
      arguments.has("--claims") ? SmallTournament::max_order : enumerate::Enumeration::max_order;
  const std::size_t wanted = arguments.natural("--max-order", claim.order, 1, most);
  const bool may_rise = arguments.has("CLAIM") || claim.group == "layer-theorem";
  claim.order = may_rise ? wanted : std::min(claim.order, wanted);
}

int verify_claims_file(const Arguments& arguments) {
  arguments.refuse_with("--claims", {"--weightings", "--seed"});
  auto claims = verify::select_claims(
      arguments.list("CLAIM"),
      verify::read_claims(arguments.text("--claims"), definitions_of(arguments)));
  for (verify::StatedClaim& claim : claims) {
    apply_max_order(claim.heading, arguments);
    if (arguments.has("--input")) claim.heading.expected = verify::Status::holds;
  }
  if (arguments.has("--list")) return list_claims(claims, arguments);
  return answer_with_search(verify::claims_sweep(claims, scope_of(arguments, true)), arguments);
}

int run_verify(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {"--input", "--claims"});
  if (arguments.has("--claims")) return verify_claims_file(arguments);
  arguments.refuse_without("--claims",
                           {"--define", "--explain", "--no-plan", "--method", "--proof-dir"});
  std::vector<verify::Claim> claims = verify::claims_named(arguments.list("CLAIM"));
  if (arguments.has("--list"))
    return list_claims(arguments.has("CLAIM") ? claims : verify::all_claims(), arguments);
  if (arguments.has("--input") && !arguments.has("CLAIM"))
    std::erase_if(claims, [](const verify::Claim& claim) { return !claim.check; });
  for (verify::Claim& claim : claims) apply_max_order(claim.heading, arguments);
  const verify::Sampling sampling = sampling_of(arguments, verify::Sampling().weightings);
  return answer(verify::paper_sweep(claims, sampling, scope_of(arguments)), arguments);
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Check the paper's statements, or your own, on every small tournament",
      Options{
          {"CLAIM", "", "Claims or groups of them (default: the paper's)", {}, Option::Times::any},
          {"--claims", "FILE", "Check your own claims, from this TOML file"},
          {"--list", "", "Show each claim's statement and place in the paper"},
          {"--max-order", "N",
           "Check up to N vertices; with no CLAIM, only the layer theorem goes beyond its default"},
          {"--weightings", "K", "Seeded weightings beside unit weights (default 4)"},
          {"--input", "FILE", "Check these tournaments instead, such as a witness"},
          {"--report", "FILE", "Write a self-contained HTML page"},
          {"--junit", "FILE", "Write a JUnit report"},
          seed_option()} +
          search_options() + sweep_options(),
      {"tfvs verify catalogues false-claims --report evidence.html",
       "tfvs verify layer-theorem --max-order 11 --state run",
       "tfvs verify --claims examples/claims/paper.toml --max-order 7 --junit claims.xml"},
      run_verify};
}

}  // namespace tfvs::cli
