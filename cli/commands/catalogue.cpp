#include "tfvs/enumerate/catalogue.hpp"

#include <fmt/format.h>

#include <set>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/pictures/pages.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/digraph6.hpp"

namespace tfvs::cli {
namespace {

int compare_with_file(const std::vector<SmallTournament>& members, const Arguments& arguments) {
  std::set<std::string> unseen;
  for (const SmallTournament& member : members) unseen.insert(to_digraph6(member));
  const std::set<std::string> all = unseen;
  std::vector<std::string> extra;
  std::vector<std::string> repeated;
  for (const SmallTournament& t : read_small_tournaments(arguments.text("--check"))) {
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

int run_catalogue(const Arguments& arguments) {
  arguments.refuse_together("--check", "--format");
  const std::vector<SmallTournament> members = catalogue(family_named(arguments.text("FAMILY")));
  if (arguments.has("--check")) return compare_with_file(members, arguments);
  const std::string format = arguments.text("--format");
  if (format == "html") {
    arguments.refuse_together("--json", "--format");
    print(gallery_page(arguments.text("FAMILY"), members));
    return exit_done;
  }
  std::vector<std::string> lines;
  lines.reserve(members.size());
  for (const SmallTournament& t : members)
    lines.push_back(format == "upper" ? to_upper(t) : to_digraph6(t));
  if (arguments.has("--json")) {
    print(Json::object({{"members", lines.size()}, {"tournaments", Json::list(lines)}}).line());
  } else {
    for (const std::string& line : lines) print(line + "\n");
  }
  return exit_done;
}

}  // namespace

Command catalogue_command() {
  return {"catalogue",
          "Regenerate a family, canonically labelled and sorted",
          {{"FAMILY", "", family_help},
           {"--check", "FILE", "Compare with this file, up to isomorphism"},
           {"--format", "F", "Default digraph6; html is a gallery", {"digraph6", "upper", "html"}},
           json_option()},
          {"tfvs catalogue T5", "tfvs catalogue T7 --format html > gallery.html"},
          run_catalogue};
}

}  // namespace tfvs::cli
