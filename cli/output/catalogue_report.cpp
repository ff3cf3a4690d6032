#include "tfvs/cli/output/catalogue_report.hpp"

#include <fmt/format.h>

#include <set>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/output/reach.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/tournament_lines.hpp"
#include "tfvs/report/pages/pages.hpp"

namespace tfvs::cli {
namespace {

int compare_with_file(const std::vector<SmallTournament>& members, const Arguments& arguments) {
  std::set<std::string> unseen;
  for (const SmallTournament& member : members) unseen.insert(to_digraph6(member));
  const std::set<std::string> all = unseen;
  std::vector<std::string> extra;
  std::vector<std::string> repeated;
  for (const SmallTournament& t :
       read_small_tournaments(arguments.text("--check"), {.note = note})) {
    const std::string form = to_digraph6(canonical_form(t));
    if (unseen.erase(form) == 0) (all.contains(form) ? repeated : extra).push_back(to_digraph6(t));
  }
  const std::vector<std::string> missing(unseen.begin(), unseen.end());
  const bool equal = missing.empty() && extra.empty() && repeated.empty();

  if (arguments.has("--json")) {
    print(Json::object({{"equal", equal},
                        {"members", members.size()},
                        {"missing", Json::list(missing)},
                        {"extra", Json::list(extra)},
                        {"repeated", Json::list(repeated)}})
              .line());
  } else {
    print(fmt::format("The file {} the regenerated catalogue of {}, up to isomorphism.\n",
                      equal ? "equals" : "DIFFERS from",
                      counted(members.size(), "member", "members")));
    for (const std::string& line : missing) print("missing   " + line + "\n");
    for (const std::string& line : extra) print("extra     " + line + "\n");
    for (const std::string& line : repeated) print("repeated  " + line + "\n");
  }
  return equal ? exit_done : exit_failed;
}

std::string extent_of(const MinimalCatalogue& found) {
  const RunExtent& extent = found.extent;
  if (!extent.finished)
    return "The run was stopped, so members may be missing from " + vertices(extent.next_order) +
           " on.";
  if (!extent.is_whole) return "These are from one shard alone; `tfvs merge` gives the list.";
  if (!found.met_conditions) return "Undecided. " + nothing_met(extent);
  if (found.complete) return "The list is complete for every order: what avoids it dies out.";
  return "The list is complete up to " + vertices(extent.max_order) +
         "; there may be larger members.";
}

}  // namespace

void require_one_catalogue_format(const Arguments& arguments) {
  arguments.refuse_together("--check", "--format");
  if (arguments.text("--format") == "html") arguments.refuse_together("--json", "--format");
}

int present(const CatalogueReport& report, const Arguments& arguments) {
  if (arguments.has("--check")) return compare_with_file(report.members, arguments);
  const std::string format = arguments.text("--format");
  if (format == "html") {
    print(gallery_page(report.title, report.remark, report.members));
    return exit_done;
  }
  std::vector<std::string> lines;
  lines.reserve(report.members.size());
  for (const SmallTournament& t : report.members) {
    lines.push_back(format == "upper" ? to_upper(t) : to_digraph6(t));
  }
  if (arguments.has("--json")) {
    std::vector<Json::Member> keys{{"members", lines.size()}, {"tournaments", Json::list(lines)}};
    keys.insert(keys.end(), report.extent.begin(), report.extent.end());
    print(Json::object(keys).line());
  } else {
    for (const std::string& line : lines) print(line + "\n");
  }
  return exit_done;
}

int present_minimal(const RunState& state, const Arguments& arguments) {
  const MinimalCatalogue found = minimal_catalogue_of(state);
  const RunExtent& extent = found.extent;
  const bool decided = extent.finished && found.met_conditions;
  note(counted(found.members.size(), "member", "members") + ". " + extent_of(found));
  if (arguments.has("--check") && !(decided && extent.is_whole)) return exit_when_stopped();
  const int status =
      present({found.members,
               "The minimal tournaments with " + found.statement + where_clause(extent),
               extent_of(found),
               {{"complete", found.complete},
                {"complete_up_to", extent.is_whole ? extent.next_order - 1 : 0}}},
              arguments);
  return decided ? status : exit_when_stopped();
}

}  // namespace tfvs::cli
