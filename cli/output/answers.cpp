#include "tfvs/cli/output/answers.hpp"

#include <fmt/format.h>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/output/catalogue_report.hpp"
#include "tfvs/cli/output/claims_report.hpp"
#include "tfvs/cli/output/reach.hpp"
#include "tfvs/cli/output/survey_report.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/report/verdicts.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/verify/questions/claims_file.hpp"
#include "tfvs/verify/search/assertion.hpp"
#include "tfvs/verify/search/listing.hpp"

namespace tfvs::cli {
namespace {

int present_listing(const Listing& listing, const Arguments& arguments) {
  const RunExtent& extent = listing.extent;
  if (arguments.has("--json") && !listing.count_only) throw InputError("--json needs --count");
  print(listing.lines);
  if (arguments.has("--json")) {
    std::vector<Json::Member> keys{{"count", extent.finished ? Json(listing.count) : Json()}};
    if (extent.is_generated) keys.insert(keys.begin(), {"order", extent.max_order});
    if (extent.dies_at) keys.push_back({"dies_out_at", extent.dies_at});
    print(Json::object(keys).line());
  } else if (listing.count_only && extent.finished) {
    print(std::to_string(listing.count) + "\n");
  }
  if (extent.dies_at) note(extinction(extent));
  if (extent.finished) return exit_done;
  note("stopped before the end, so the " +
       std::string(listing.count_only ? "count is undecided" : "list is not complete"));
  return exit_when_stopped();
}

std::string outcome_text(const Outcome& outcome) {
  const RunExtent& extent = outcome.extent;
  const std::string all = counted(outcome.tournaments, "tournament", "tournaments");
  if (outcome.counterexample) {
    const char* which = !outcome.is_smallest  ? "counterexample"
                        : extent.is_generated ? "smallest counterexample"
                                              : "counterexample, the smallest in the file,";
    return fmt::format("Refuted. This {} was confirmed without the plan:\n{}", which,
                       witness_text(*outcome.counterexample));
  }
  if (!extent.finished) {
    if (outcome.holds_up_to == 0) return "Undecided. The search was stopped.\n";
    return fmt::format("Undecided. No counterexample has up to {}; the search was stopped there.\n",
                       vertices(outcome.holds_up_to));
  }
  if (outcome.status == Status::undecided) return "Undecided. " + nothing_met(extent) + "\n";
  if (!extent.is_whole)
    return "Holds on the " + all + " of this shard alone. `tfvs merge` gives the verdict.\n";
  if (!extent.is_generated)
    return "Holds on the " + all + " of the input" + where_clause(extent) + ".\n";
  if (outcome.every_order)
    return "Holds for every order, on " + all + ".\n" + extinction(extent) + "\n";
  return fmt::format("Holds up to {}, on {}.\n", vertices(outcome.holds_up_to), all);
}

int present_outcome(const Outcome& outcome, const Arguments& arguments) {
  print(arguments.has("--json") ? outcome_json(outcome).line() : outcome_text(outcome));
  if (outcome.status == Status::undecided) return exit_when_stopped();
  return outcome.counterexample ? exit_failed : exit_done;
}

}  // namespace

int present_answer(const RunState& state, const Arguments& arguments) {
  const std::string& command = state.settings.at("command");
  if (command == "survey") return present(survey_of(state), arguments);
  if (command == "conjecture") return present_outcome(outcome_of(state), arguments);
  if (command == "catalogue") return present_minimal(state, arguments);
  if (command != claims_command) return present_listing(listing_of(state), arguments);
  return present({stated_results_of(state), state.shard, state.finished(),
                  "Claims about tournaments, checked by machine"},
                 arguments);
}

}  // namespace tfvs::cli
