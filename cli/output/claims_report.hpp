#pragma once

// What verify, prove and merge print.

#include <string>
#include <vector>

#include "tfvs/cli/arguments.hpp"
#include "tfvs/verify/claims/verification.hpp"

namespace tfvs::cli {

struct ClaimsReport {
  std::vector<ClaimResult> results;
  /// Of more than one, if these results are only a share of the run.
  Shard shard{};
  bool finished = true;
  std::string title = "The 7/3-approximation, checked by machine";

  bool is_partial() const { return shard.count > 1; }
  bool has_surprise() const;
  /// Whether a claim is undecided that this run should have settled.
  bool is_undecided() const;
  /// One sentence.
  std::string summary() const;
};

/// Such as "holds" or "refuted, as expected".
std::string verdict_text(const ClaimResult& result);

/// Prints a table or JSON, writes the files for --report and --junit, and returns the exit status.
int present(const ClaimsReport& report, const Arguments& arguments);

}  // namespace tfvs::cli
