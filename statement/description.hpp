#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::statement {

/// One invariant of one tournament.
struct Fact {
  const Invariant* invariant;
  std::optional<Value> value{};
  VertexLists witness{};
  /// Why there is no value, if there is none.
  std::string remark{};
};

enum class Effort { quick, everything };

/// Every invariant, in the table's order. After `stop`, the remaining invariants get no value.
std::vector<Fact> describe(const SmallTournament& t, const Stop& stop,
                           Effort effort = Effort::quick);

}  // namespace tfvs::statement
