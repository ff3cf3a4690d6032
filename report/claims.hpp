#pragma once

// Sums up the verdicts (holds, refuted or undecided) on several claims that were checked together.

#include <string>
#include <vector>

#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

using verify::Status;
using verify::Verdict;

struct ClaimVerdicts {
  std::vector<Verdict> verdicts;
  /// The option --shard splits the checking of claims into parts, for separate machines. This says
  /// which part was checked. By default there is just one part.
  enumerate::Shard shard{};
  bool finished = true;
  std::string title = "The 7/3-approximation, checked by machine";

  bool is_partial() const { return shard.count > 1; }
  bool is_surprise(const Verdict& verdict) const;
  bool has_surprise() const;
  /// Whether the checking of the claims was stopped early, or left a claim undecided. If these
  /// verdicts cover only a part of the work (--shard), only stopping early counts.
  bool is_undecided() const;
  /// Sums up all verdicts in one sentence, such as "2 held, 0 refuted, 0 undecided: all as
  /// expected."
  std::string summary() const;
};

/// Returns the verdict in words, such as "holds" or "refuted, as expected".
std::string verdict_text(const Verdict& verdict);

/// Formats a count with commas between the thousands, or as a dash if the count is not known.
std::string count_text(const std::optional<mpz_class>& count);

}  // namespace tfvs::report
