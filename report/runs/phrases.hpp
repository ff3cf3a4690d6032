#pragma once

// Phrases that several reports use to say how far a sweep was taken.

#include <string>

#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/verify/search/verdict.hpp"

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

/// A sentence that says to which tournaments a symmetry keeps the answer. Empty without one.
inline std::string restriction(const verify::RunExtent& extent) {
  if (!extent.symmetry) return "";
  return "This is about " +
         (extent.symmetry == "circulant"
              ? "circulant tournaments"
              : "tournaments with an automorphism of cycle lengths " + *extent.symmetry) +
         " alone.";
}

/// A JSON object of `members`, and of the key "symmetry" if there is one.
inline Json object_with_symmetry(std::vector<Json::Member> members,
                                 const verify::RunExtent& extent) {
  if (extent.symmetry) members.push_back({"symmetry", extent.symmetry});
  return Json::object(members);
}

/// A sentence on the order at which the class dies out. Empty if it does not.
inline std::string extinction(const verify::RunExtent& extent) {
  if (!extent.dies_at) return "";
  return "The class dies out: no tournament on " + std::to_string(*extent.dies_at) +
         " or more vertices meets the condition, so this is for every order.";
}

}  // namespace tfvs::report
