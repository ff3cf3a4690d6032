#pragma once

// What the results of some claims come to.

#include <string>
#include <vector>

#include "tfvs/verify/paper/verification.hpp"

namespace tfvs {

struct ClaimsReport {
  std::vector<ClaimResult> results;
  /// Of more than one, if these results are only a share of the run.
  Shard shard{};
  bool finished = true;
  std::string title = "The 7/3-approximation, checked by machine";

  bool is_partial() const { return shard.count > 1; }
  bool is_surprise(const ClaimResult& result) const;
  bool has_surprise() const;
  /// Whether a claim is undecided that this run should have settled.
  bool is_undecided() const;
  /// One sentence.
  std::string summary() const;
};

/// Such as "holds" or "refuted, as expected".
std::string verdict_text(const ClaimResult& result);

/// A dash where they are not counted.
std::string non_vacuous_text(const ClaimResult& result);

}  // namespace tfvs
