#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/terminal.hpp"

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
    print(fmt::format("{}  [{}; {}{}]\n    {}\n", claim.name, claim.group, claim.place,
                      claim.expected == Status::refuted ? "; expected to be false" : "",
                      claim.statement));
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
                         const Arguments& arguments) {
  for (const char* other : {"--max-order", "--shard", "--state"}) {
    arguments.refuse_together("--input", other);
  }
  if (!arguments.has("CLAIM"))
    std::erase_if(claims, [](const Claim& claim) { return !claim.check; });
  const std::vector<SmallTournament> tournaments =
      read_small_tournaments(arguments.text("--input"));
  ClaimsReport report;
  for (Claim& claim : claims) {
    // The question is whether it holds on this input, whatever is known of others.
    claim.expected = Status::holds;
    report.results.push_back(check_on(claim, tournaments, sampling, {}));
    if (const auto outside = tournaments.size() - report.results.back().evidence.tournaments) {
      note(fmt::format("{} does not speak of {} of the {} given", claim.name, outside,
                       counted(tournaments.size(), "tournament", "tournaments")));
    }
  }
  return report;
}

int run_verify(const Arguments& arguments) {
  std::vector<Claim> claims = claims_named(arguments.list("CLAIM"));
  if (arguments.has("--list")) return list_claims(claims, arguments.has("--json"));
  require_usable_files(arguments, {"--report"}, {"--input"});
  const Sampling sampling{weightings_of(arguments, Sampling().weightings),
                          arguments.natural("--seed", 0)};
  if (arguments.has("--input")) return present(check_input(claims, sampling, arguments), arguments);

  apply_max_order(claims, arguments);
  const Plan plan = verification_plan(claims, sampling);
  const Interruptible interruptible;
  const RunState state = run_with_progress(plan, arguments, interruptible.stop());
  return present({results_of(state), state.shard, state.finished()}, arguments);
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Check the paper's statements on every small tournament",
      Options{
          {"CLAIM", "", "Claims or groups of them (default: all)", {}, true},
          {"--list", "", "Show each claim's statement and place in the paper"},
          {"--max-order", "N",
           "Check up to N vertices; with no CLAIM, only the layer theorem goes beyond its default"},
          {"--weightings", "K", "Seeded weightings beside unit weights (default 4)"},
          {"--input", "FILE", "Check these tournaments instead, such as a witness"},
          {"--report", "FILE", "Write a self-contained HTML page"},
          json_option(),
          seed_option()} +
          long_run_options(),
      {"tfvs verify catalogues false-claims --report evidence.html",
       "tfvs verify layer-theorem --max-order 11 --state run"},
      run_verify};
}

}  // namespace tfvs::cli
