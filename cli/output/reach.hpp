#pragma once

// Phrases for how far a question was taken.

#include <string>

#include "tfvs/cli/terminal.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::cli {

inline std::string vertices(std::size_t order) {
  return counted(order, "vertex", "vertices");
}

inline std::string where_clause(const Reach& reach) {
  return reach.where.empty() ? "" : ", where " + reach.where;
}

inline std::string nothing_met(const Reach& reach) {
  if (reach.where.empty() && reach.is_whole) return "There was no tournament to look at.";
  return std::string("No tournament ") + (reach.is_whole ? "" : "of this shard ") +
         (reach.where.empty() ? "was looked at." : "met the condition " + reach.where + ".");
}

/// Empty unless the class dies out.
inline std::string extinction(const Reach& reach) {
  if (!reach.dies_at) return "";
  return "The class dies out: no tournament on " + std::to_string(*reach.dies_at) +
         " or more vertices meets the condition, so this is for every order.";
}

}  // namespace tfvs::cli
