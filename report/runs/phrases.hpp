#pragma once

// Phrases that several reports use to say how far a sweep was taken.

#include <string>

#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

inline std::string vertices(std::size_t order) {
  return io::counted(order, "vertex", "vertices");
}

inline std::string tournaments(std::uint64_t count) {
  return io::counted(count, "tournament", "tournaments");
}

inline std::string where_clause(const verify::RunExtent& extent) {
  return extent.where.empty() ? "" : ", where " + extent.where;
}

inline std::string nothing_met(const verify::RunExtent& extent) {
  if (extent.where.empty() && extent.is_whole) return "There was no tournament to look at.";
  return std::string("No tournament ") + (extent.is_whole ? "" : "of this shard ") +
         (extent.where.empty() ? "was looked at." : "met the condition " + extent.where + ".");
}

/// Such as "circulant tournaments", for the text of a CycleType.
inline std::string tournaments_with(const std::string& symmetry) {
  return symmetry == "circulant" ? "circulant tournaments"
                                 : "tournaments with an automorphism of cycle lengths " + symmetry;
}

/// A sentence that says to which tournaments a symmetry keeps the answer. Empty without one.
inline std::string restriction(const std::optional<std::string>& symmetry) {
  return symmetry ? "This is about " + tournaments_with(*symmetry) + " alone." : "";
}

/// Such as "1 to 10 by enumeration; 11 to 14 by SAT".
std::string methods_text(const verify::MethodsByOrder& methods);
Json methods_json(const verify::MethodsByOrder& methods);

/// Rising orders, such as "11 to 14, 16".
std::string orders_text(const std::vector<std::size_t>& orders);

/// Such as "by SAT", or "among circulant tournaments".
std::string way_of_finding(verify::SearchMethod method, const std::optional<std::string>& symmetry);

/// A JSON object of `members`, and of the key "symmetry" if there is one.
inline Json object_with_symmetry(std::vector<Json::Member> members,
                                 const verify::RunExtent& extent) {
  if (extent.symmetry) members.push_back({"symmetry", extent.symmetry});
  return Json::object(members);
}

/// A sentence on the order at which the class dies out. Empty if it does not.
inline std::string extinction(const verify::RunExtent& extent) {
  if (!extent.dies_at) return "";
  return "No tournament on " + std::to_string(*extent.dies_at) +
         " or more vertices meets the condition, so the result covers every order.";
}

}  // namespace tfvs::report
