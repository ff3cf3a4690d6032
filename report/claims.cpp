#include "tfvs/report/claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::report {

bool ClaimVerdicts::is_surprise(const Verdict& verdict) const {
  if (verdict.status == Status::undecided || verdict.as_expected()) return false;
  // Another shard may hold the counterexample.
  return verdict.status == Status::refuted || !is_partial();
}

bool ClaimVerdicts::has_surprise() const {
  return std::ranges::any_of(verdicts,
                             [&](const Verdict& verdict) { return is_surprise(verdict); });
}

bool ClaimVerdicts::is_undecided() const {
  return !finished ||
         (!is_partial() && std::ranges::count(verdicts, Status::undecided, &Verdict::status) > 0);
}

std::string ClaimVerdicts::summary() const {
  const auto count = [&](Status status) {
    return std::ranges::count(verdicts, status, &Verdict::status);
  };
  std::string text = fmt::format("{} held, {} refuted, {} undecided: ", count(Status::holds),
                                 count(Status::refuted), count(Status::undecided));
  if (has_surprise()) return text + "NOT as expected.";
  if (!finished) return text + "the run was stopped before its end.";
  if (!is_partial())
    return text + (is_undecided() ? "some claims remain open." : "all as expected.");
  return text + fmt::format("in shard {}/{} alone. `tfvs merge` gives the verdicts.", shard.index,
                            shard.count);
}

std::string count_text(const std::optional<mpz_class>& count) {
  return count ? io::with_commas(*count) : "-";
}

std::string verdict_text(const Verdict& verdict) {
  std::string status = name_of(verdict.status);
  if (verdict.status == Status::undecided) return status;
  if (!verdict.as_expected()) return status + ", NOT as expected";
  if (verdict.status == Status::refuted) return status + ", as expected";
  return verdict.non_vacuous == 0 ? status + ", vacuously" : status;
}

}  // namespace tfvs::report
