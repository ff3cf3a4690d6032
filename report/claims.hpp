#pragma once

// What the verdicts on several claims add up to.

#include <string>
#include <vector>

#include "tfvs/verify/runs/verdict.hpp"

namespace tfvs::report {

using verify::Status;
using verify::Verdict;

struct ClaimVerdicts {
  std::vector<Verdict> verdicts;
  /// If the run has several shards, the verdicts speak of this one alone.
  enumerate::Shard shard{};
  bool finished = true;
  std::string title = "The 7/3-approximation, checked by machine";

  bool is_partial() const { return shard.count > 1; }
  bool is_surprise(const Verdict& verdict) const;
  bool has_surprise() const;
  /// Whether a claim is undecided that this run should have settled.
  bool is_undecided() const;
  /// All verdicts in one sentence.
  std::string summary() const;
};

/// A verdict in words, such as "holds" or "refuted, as expected".
std::string verdict_text(const Verdict& verdict);

/// A count with its commas, or a dash if it is not known.
std::string count_text(const std::optional<mpz_class>& count);

}  // namespace tfvs::report
