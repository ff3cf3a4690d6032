#include <fmt/format.h>

#include <set>

#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/pages/pages.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {
namespace {

using Digraphs = std::vector<SmallDigraph>;

Report comparison(const Digraphs& members, const Digraphs& expected, bool as_json) {
  std::set<std::string> missing;
  for (const SmallDigraph& member : members) missing.insert(io::to_digraph6(member));
  const std::set<std::string> all = missing;
  std::vector<std::string> extra;
  std::vector<std::string> repeated;
  for (const SmallDigraph& digraph : expected) {
    const std::string form = io::to_digraph6(enumerate::canonical_form(digraph));
    if (missing.erase(form) == 0)
      (all.contains(form) ? repeated : extra).push_back(io::to_digraph6(digraph));
  }
  const bool equal = missing.empty() && extra.empty() && repeated.empty();
  std::string text = fmt::format(
      "The file {} the regenerated catalogue of {}, up to isomorphism.\n",
      equal ? "equals" : "DIFFERS from", io::counted(members.size(), "member", "members"));
  for (const std::string& line : missing) text += "missing   " + line + "\n";
  for (const std::string& line : extra) text += "extra     " + line + "\n";
  for (const std::string& line : repeated) text += "repeated  " + line + "\n";
  const Json json = Json::object({{"equal", equal},
                                  {"members", members.size()},
                                  {"missing", Json::list(missing)},
                                  {"extra", Json::list(extra)},
                                  {"repeated", Json::list(repeated)}});
  return {as_json ? json.line() : text, equal ? Outcome::done : Outcome::failed};
}

// `title` and `remark` are for the gallery. `keys` say in JSON how complete the catalogue is.
Report catalogue_report(const Digraphs& members, DigraphClass kind, const std::string& title,
                        const std::string& remark, std::vector<Json::Member> keys,
                        const ReportOptions& options) {
  if (options.expected) return comparison(members, *options.expected, options.json);
  if (options.format == "html") return {gallery_page(title, remark, members, kind)};
  if (options.format == "upper") io::require_upper_triangle_suffices(kind);
  const auto line_of = [&](const SmallDigraph& digraph) {
    return options.format == "upper" ? io::to_upper(as_tournament(digraph))
                                     : io::to_digraph6(digraph);
  };
  if (options.json) {
    keys.insert(keys.begin(),
                {{"members", members.size()}, {"tournaments", Json::list(members, line_of)}});
    return {Json::object(with_class(std::move(keys), kind)).line()};
  }
  Report report;
  for (const SmallDigraph& digraph : members) report.text += line_of(digraph) + "\n";
  return report;
}

Digraphs members_in(const RunState& state) {
  Digraphs members;
  for (const auto& [piece, text] : state.census().lines) {
    for (io::Lines lines(text); lines.next();) members.push_back(io::parse_member(lines.text()));
  }
  return enumerate::as_catalogue(std::move(members));
}

std::vector<Json::Member> with_methods(std::vector<Json::Member> keys, const Verdict& verdict) {
  if (verdict.is_beyond_enumeration()) keys.push_back({"methods", methods_json(verdict.ruled_out)});
  return keys;
}

std::string completeness_in_words(const Verdict& verdict, bool has_met_conditions) {
  const RunExtent& extent = verdict.extent;
  if (!extent.finished)
    return "The run was stopped, so members may be missing from " + vertices(extent.next_order) +
           " on.";
  if (!extent.is_whole) return "These are from one shard alone; `tfvs merge` gives the list.";
  if (!has_met_conditions) return "Undecided. " + nothing_met(extent);
  if (verdict.every_order)
    return "The list is complete for every order: no larger " + member_noun(extent.kind) +
           " can be a member.";
  return "The list is complete up to " + vertices(extent.max_order) +
         "; there may be larger members.";
}

}  // namespace

Report family_report(const std::string& name, const Digraphs& members, DigraphClass kind,
                     const ReportOptions& options) {
  return catalogue_report(members, kind, "The family " + name, "", {{"complete", true}}, options);
}

Report family_report(const RunState& state, const ReportOptions& options) {
  const Verdict verdict = verdict_of(state);
  const bool is_complete = verdict.extent.is_complete();
  const std::string remark = is_complete ? ""
                             : verdict.extent.finished
                                 ? "These are from one shard alone; `tfvs merge` gives the list."
                                 : "The run ended early, so the list is not complete.";
  if (options.expected && !is_complete) return {"", Outcome::undecided, {remark}};
  Report report =
      catalogue_report(members_in(state), verdict.extent.kind, "The family " + verdict.claim.name,
                       remark, with_methods({{"complete", is_complete}}, verdict), options);
  if (!is_complete) report.notes = {remark};
  if (!verdict.extent.finished) report.outcome = Outcome::undecided;
  return report;
}

Report minimal_report(const RunState& state, const ReportOptions& options) {
  const Verdict verdict = verdict_of(state);
  const RunExtent& extent = verdict.extent;
  const Digraphs members = members_in(state);
  // The second row looks for any tournament that meets the conditions.
  const bool has_met_conditions = (verdict.is_by_search && extent.where.empty()) ||
                                  state.census(0).has_met_conditions() ||
                                  state.census(1).has_met_conditions();
  const std::string remark = completeness_in_words(verdict, has_met_conditions);
  const std::string note = io::counted(members.size(), "member", "members") + ". " + remark;
  const bool decided = extent.finished && has_met_conditions;
  if (options.expected && !(decided && extent.is_whole)) return {"", Outcome::undecided, {note}};
  const Report listed = catalogue_report(
      members, extent.kind,
      "The minimal " + member_noun(extent.kind) + "s with " +
          state.description.rows[0].claim.statement + where_clause(extent),
      remark,
      with_methods({{"complete", verdict.every_order},
                    {"complete_up_to", extent.is_whole ? extent.next_order - 1 : 0}},
                   verdict),
      options);
  return {listed.text, decided ? listed.outcome : Outcome::undecided, {note}};
}

}  // namespace tfvs::report
