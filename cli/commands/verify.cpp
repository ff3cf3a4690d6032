#include <fmt/format.h>

#include <set>

#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/cli/question_options.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/tournament_lines.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/verify/questions/claims_file.hpp"

namespace tfvs::cli {
namespace {

int list_claims(const std::vector<Claim>& claims, bool as_json) {
  std::vector<Json> listed;
  for (const Claim& claim : claims) {
    listed.push_back(Json::object({{"name", claim.name},
                                   {"group", claim.group},
                                   {"place", claim.place},
                                   {"statement", claim.statement},
                                   {"expected", name_of(claim.expected)}}));
    if (as_json) continue;
    print(fmt::format(
        "{}  [{}; {}{}]\n    {}\n", printable(claim.name), claim.group, printable(claim.place),
        claim.expected == Status::refuted ? "; expected to be false" : "", claim.statement));
  }
  if (as_json) print(Json::object({{"claims", Json::list(listed)}}).line());
  return exit_done;
}

// The other claims cost a thousand times more per tournament, so only naming them raises them.
void apply_max_order(std::vector<Claim>& claims, const Arguments& arguments) {
  for (Claim& claim : claims) {
    const std::size_t wanted =
        arguments.natural("--max-order", claim.order, 1, Enumeration::max_order);
    const bool may_rise = arguments.has("CLAIM") || claim.group == "layer-theorem";
    claim.order = may_rise ? wanted : std::min(claim.order, wanted);
  }
}

ClaimsReport check_input(std::vector<Claim> claims, const Sampling& sampling,
                         const Arguments& arguments, const Stop& stop) {
  arguments.refuse_with("--input", {"--max-order", "--shard", "--state"});
  if (!arguments.has("CLAIM"))
    std::erase_if(claims, [](const Claim& claim) { return !claim.check; });
  const std::vector<SmallTournament> tournaments =
      read_small_tournaments(arguments.text("--input"), {.note = note, .stop = stop});
  ClaimsReport report;
  for (Claim& claim : claims) {
    // The question is whether it holds on this input, whatever is known of others.
    claim.expected = Status::holds;
    report.results.push_back(check_on(claim, tournaments, sampling, stop));
    if (stop.requested()) {
      report.finished = report.finished && report.results.back().status != Status::undecided;
    } else if (const auto outside =
                   tournaments.size() - report.results.back().evidence.tournaments) {
      note(fmt::format("{} does not speak of {} of the {} given", claim.name, outside,
                       counted(tournaments.size(), "tournament", "tournaments")));
    }
  }
  return report;
}

// Those of the file that are named, or all.
std::vector<StatedClaim> stated_claims(const Arguments& arguments) {
  std::vector<StatedClaim> claims = read_claims(arguments.text("--claims"));
  std::set<std::string> named;
  for (const Claim& claim : claims_named(arguments.list("CLAIM"), headings_of(claims)))
    named.insert(claim.name);
  std::erase_if(claims,
                [&](const StatedClaim& claim) { return !named.contains(claim.heading.name); });
  for (StatedClaim& claim : claims) {
    const std::size_t wanted =
        arguments.natural("--max-order", claim.heading.order, 1, Enumeration::max_order);
    if (arguments.has("CLAIM") || wanted < claim.heading.order) claim.heading.order = wanted;
    if (arguments.has("--input")) claim.heading.expected = Status::holds;
  }
  return claims;
}

int verify_claims_file(const Arguments& arguments) {
  arguments.refuse_with("--claims", {"--weightings", "--seed"});
  const std::vector<StatedClaim> claims = stated_claims(arguments);
  if (arguments.has("--list")) return list_claims(headings_of(claims), arguments.has("--json"));
  return answer(claims_sweep(claims, scope_of(arguments)), arguments);
}

int run_verify(const Arguments& arguments) {
  require_usable_files(arguments, {"--report", "--junit"}, {"--input", "--claims"});
  if (arguments.has("--claims")) return verify_claims_file(arguments);
  arguments.refuse_without("--claims", {"--explain", "--no-plan"});
  std::vector<Claim> claims = claims_named(arguments.list("CLAIM"));
  if (arguments.has("--list")) {
    return list_claims(arguments.has("CLAIM") ? claims : all_claims(), arguments.has("--json"));
  }
  const Sampling sampling{weightings_of(arguments, Sampling().weightings),
                          arguments.natural("--seed", 0)};
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  if (arguments.has("--input"))
    return present(check_input(claims, sampling, arguments, stop), arguments);

  apply_max_order(claims, arguments);
  const RunState state = run_with_progress(verification_plan(claims, sampling), arguments, stop);
  return present({results_of(state), state.shard, state.finished()}, arguments);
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
          sweep_options(),
      {"tfvs verify catalogues false-claims --report evidence.html",
       "tfvs verify layer-theorem --max-order 11 --state run",
       "tfvs verify --claims examples/claims/paper.toml --max-order 7 --junit claims.xml"},
      run_verify};
}

}  // namespace tfvs::cli
