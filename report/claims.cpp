#include "tfvs/report/claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs {

bool ClaimsReport::is_surprise(const ClaimResult& result) const {
  if (result.status == Status::undecided || result.as_expected()) return false;
  // Another shard may hold the counterexample.
  return result.status == Status::refuted || !is_partial();
}

bool ClaimsReport::has_surprise() const {
  return std::ranges::any_of(results,
                             [&](const ClaimResult& result) { return is_surprise(result); });
}

bool ClaimsReport::is_undecided() const {
  return !finished || (!is_partial() &&
                       std::ranges::count(results, Status::undecided, &ClaimResult::status) > 0);
}

std::string ClaimsReport::summary() const {
  const auto count = [&](Status status) {
    return std::ranges::count(results, status, &ClaimResult::status);
  };
  std::string text = fmt::format("{} held, {} refuted, {} undecided: ", count(Status::holds),
                                 count(Status::refuted), count(Status::undecided));
  if (has_surprise()) return text + "NOT as expected.";
  if (!finished) return text + "the run was stopped before its end.";
  if (!is_partial()) return text + (is_undecided() ? "not all is settled." : "all as expected.");
  return text + fmt::format("in shard {}/{} alone. `tfvs merge` gives the verdicts.", shard.index,
                            shard.count);
}

std::string non_vacuous_text(const ClaimResult& result) {
  return result.non_vacuous() ? with_commas(*result.non_vacuous()) : "-";
}

std::string verdict_text(const ClaimResult& result) {
  std::string status = name_of(result.status);
  if (result.status == Status::undecided) return status;
  if (!result.as_expected()) return status + ", NOT as expected";
  if (result.status == Status::refuted) return status + ", as expected";
  return result.non_vacuous() == 0 ? status + ", vacuously" : status;
}

}  // namespace tfvs
