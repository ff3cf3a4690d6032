#include "tfvs/report/runs/phrases.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/verify/search/methods/tuning.hpp"

namespace tfvs::report {
namespace {

const char* by(verify::SearchMethod method) {
  if (method == verify::SearchMethod::sat) return "by SAT";
  if (method == verify::SearchMethod::glue) return "by gluing";
  return method == verify::SearchMethod::enumerate ? "by enumeration"
                                                   : "by the symmetry-based search";
}

}  // namespace

std::string orders_text(const std::vector<std::size_t>& orders) {
  std::vector<std::string> runs;
  for (std::size_t first = 0, end = 1; first < orders.size(); first = end++) {
    while (end < orders.size() && orders[end] == orders[end - 1] + 1) ++end;
    runs.push_back(end == first + 1 ? std::to_string(orders[first])
                                    : fmt::format("{} to {}", orders[first], orders[end - 1]));
  }
  return fmt::format("{}", fmt::join(runs, ", "));
}

std::string methods_text(const verify::MethodsByOrder& methods) {
  std::map<verify::SearchMethod, std::vector<std::size_t>> by_method;
  for (const auto& [order, method] : methods) by_method[method].push_back(order);
  std::string text;
  for (const auto& [method, orders] : by_method)
    text += fmt::format("{}{} {}", text.empty() ? "" : "; ", orders_text(orders), by(method));
  return text;
}

Json methods_json(const verify::MethodsByOrder& methods) {
  std::vector<Json::Member> members;
  members.reserve(methods.size());
  for (const auto& [order, method] : methods)
    members.push_back({std::to_string(order), name_of(method)});
  return Json::object(members);
}

std::string way_of_finding(verify::SearchMethod method,
                           const std::optional<std::string>& symmetry) {
  if (method != verify::SearchMethod::symmetric) return by(method);
  if (!symmetry) return "by adding or deleting vertices in a symmetric tournament";
  return symmetry->starts_with("1,") ? "by simulated annealing"
                                     : "among " + tournaments_with(*symmetry);
}

std::string too_large_remark(verify::SearchMethod method, std::size_t order) {
  return fmt::format("On {}, {}.", vertices(order),
                     method == verify::SearchMethod::sat
                         ? "the formula is too large for SAT"
                         : "the neighbourhoods of a vertex are too many or too large for gluing");
}

std::vector<std::string> reasons_for_giving_up(const verify::RunState& state) {
  std::vector<std::string> reasons;
  if (!state.description.has_search()) return reasons;
  for (const auto& [order, record] : state.census().orders) {
    if (record.finished_by()) continue;
    for (const verify::SearchMethod method : record.too_large_for())
      reasons.push_back(too_large_remark(method, order));
    if (record.has_too_many_members)
      reasons.push_back(
          fmt::format("On {}, the list is too long. SAT and gluing keep at most {} members, and "
                      "without --method sat, SAT stops at {}.",
                      vertices(order), io::with_commas(verify::tuning.most_members),
                      io::with_commas(verify::tuning.most_members_for_sat)));
  }
  return reasons;
}

bool shares_may_overlap(const verify::RunState& state) {
  return !state.is_whole() && std::ranges::any_of(state.census().orders, [](const auto& one) {
    return one.second.finished_by().value_or(verify::SearchMethod::enumerate) !=
           verify::SearchMethod::enumerate;
  });
}

std::string methods_of_list(const verify::RunState& state) {
  if (shares_may_overlap(state))
    return fmt::format(
        "Other shards may find the same {0}s. Give all shards --state, and `tfvs merge` takes each "
        "{0} once.",
        member_noun(state.description.rows[0].kind));
  const verify::Verdict verdict = verdict_of(state);
  return verdict.is_beyond_enumeration()
             ? "Orders listed in full: " + methods_text(verdict.ruled_out) + "."
             : "";
}

std::string survey_remark(const verify::RunExtent& extent, bool has_met_tournament) {
  std::string remark = extinction(extent);
  if (!extent.is_whole) remark = "This is one shard alone; `tfvs merge` gives the survey.";
  if (!has_met_tournament) remark = "Undecided. " + nothing_met(extent);
  if (!has_met_tournament && extent.dies_at)
    remark += fmt::format(" No {} on {} or more vertices meets it.", member_noun(extent.kind),
                          *extent.dies_at);
  if (!extent.finished) remark = "Undecided. The survey was stopped before its end.";
  if (extent.symmetry) remark += (remark.empty() ? "" : " ") + restriction(extent.symmetry);
  return remark;
}

}  // namespace tfvs::report
