#pragma once

// The JSON of each kind of verdict. docs/commands.md lists the keys.

#include "tfvs/report/json.hpp"
#include "tfvs/verify/answers/checking.hpp"
#include "tfvs/verify/search/assertion.hpp"
#include "tfvs/verify/search/survey.hpp"

namespace tfvs {

Json check_result_json(const CheckResult& confirmed, unsigned decimal_places);
Json outcome_json(const Outcome& outcome);

bool is_complete(const Distribution& one, const RunExtent& extent);
/// Order by order, and within that in the order of the expressions.
std::vector<const Distribution*> by_order(const Survey& survey);
Json distribution_json(const Distribution& one, const RunExtent& extent);

/// Where a failing input was saved, and the command that runs it again. Both may be empty.
struct Replay {
  std::string file;
  std::string command;
  /// False if shrinking was cut short, and absent if it was not tried.
  std::optional<bool> is_minimal{};
};

bool has_passed(const RunState& certification);
Json certification_json(const RunState& state, const Replay& replay);

}  // namespace tfvs
