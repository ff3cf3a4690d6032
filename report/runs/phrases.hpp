#pragma once

// Phrases that several reports use to say which tournaments a run covered, and by what methods.

#include <string>

#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

inline std::string vertices(std::size_t order) {
  return io::counted(order, "vertex", "vertices");
}

/// A count with the noun of the class, such as "1 tournament" or "42 oriented graphs".
inline std::string counted_members(std::uint64_t count, DigraphClass kind) {
  return io::counted(count, member_noun(kind), member_noun(kind) + "s");
}

inline std::string where_clause(const verify::RunExtent& extent) {
  return extent.where.empty() ? "" : ", where " + extent.where;
}

inline std::string nothing_met(const verify::RunExtent& extent) {
  if (extent.where.empty() && extent.is_whole)
    return "There was no " + member_noun(extent.kind) + " to look at.";
  return "No " + member_noun(extent.kind) + " " + (extent.is_whole ? "" : "of this shard ") +
         (extent.where.empty() ? "was looked at." : "met the condition " + extent.where + ".");
}

/// Names the tournaments that have a symmetry, as in "circulant tournaments". `symmetry` is
/// "circulant", or the cycle lengths of an automorphism, such as "9,9,1".
inline std::string tournaments_with(const std::string& symmetry) {
  return symmetry == "circulant" ? "circulant tournaments"
                                 : "tournaments with an automorphism of cycle lengths " + symmetry;
}

/// Returns a sentence which warns that a result covers only the tournaments with this symmetry.
/// Returns an empty string if `symmetry` is absent.
inline std::string restriction(const std::optional<std::string>& symmetry) {
  return symmetry ? "This is about " + tournaments_with(*symmetry) + " alone." : "";
}

/// Returns a line that names the class, for a verdict that does not count its members. The line is
/// empty for tournaments.
inline std::string class_line(DigraphClass kind) {
  return kind == DigraphClass::tournament ? "" : "This is about " + member_noun(kind) + "s.\n";
}

/// Says which method decided each order (number of vertices), as in "1 to 10 by enumeration; 11 to
/// 14 by SAT".
std::string methods_text(const verify::MethodsByOrder& methods);
Json methods_json(const verify::MethodsByOrder& methods);

/// Formats an increasing list of orders (numbers of vertices) as ranges, such as "11 to 14, 16".
std::string orders_text(const std::vector<std::size_t>& orders);

/// Says how a search found a tournament, as in "by SAT" or "among circulant tournaments".
std::string way_of_finding(verify::SearchMethod method, const std::optional<std::string>& symmetry);

/// Returns a sentence which says that `method`, SAT or gluing, gave up on tournaments with `order`
/// vertices for lack of memory.
std::string too_large_remark(verify::SearchMethod method, std::size_t order);

/// Returns a sentence for each reason why SAT or gluing gave up on an order that is still open.
std::vector<std::string> reasons_for_giving_up(const verify::RunState& state);

/// Whether `state` is one shard of a list, and may hold tournaments that other shards hold too.
bool shares_may_overlap(const verify::RunState& state);

/// Returns a sentence on which method has completed each order of a list or a survey. Returns an
/// empty string if enumeration was the only such method.
std::string methods_of_list(const verify::RunState& state);

/// Adds the key "class" to `members`, unless the class is that of tournaments.
inline std::vector<Json::Member> with_class(std::vector<Json::Member> members, DigraphClass kind) {
  if (kind != DigraphClass::tournament) members.push_back({"class", name_of(kind)});
  return members;
}

/// Makes a JSON object of `members`, and adds the keys "symmetry" and "class" where they apply to
/// the run.
inline Json object_with_scope(std::vector<Json::Member> members, const verify::RunExtent& extent) {
  if (extent.symmetry) members.push_back({"symmetry", extent.symmetry});
  return Json::object(with_class(std::move(members), extent.kind));
}

/// Returns the sentence "No tournament on N or more vertices meets the condition, ...", if the run
/// showed that for the user's condition and some N. Otherwise returns an empty string.
inline std::string extinction(const verify::RunExtent& extent) {
  if (!extent.dies_at) return "";
  return "No " + member_noun(extent.kind) + " on " + std::to_string(*extent.dies_at) +
         " or more vertices meets the condition, so the result covers every order.";
}

/// Returns the note that `tfvs survey` prints below its table of counts, to say which tournaments
/// were covered. The note may say that the run was stopped early, or that no tournament met the
/// user's condition, for example. Empty if there is nothing to add.
std::string survey_remark(const verify::RunExtent& extent, bool has_met_tournament);

}  // namespace tfvs::report
