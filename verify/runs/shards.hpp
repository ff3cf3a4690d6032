#pragma once

// How the shards of one run add up, and what one of them can learn from the others.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// The sum of shards that belong to one run. It starts as the whole run with nothing done.
class ShardSum {
 public:
  explicit ShardSum(RunState any_shard);

  /// Each shard may be added once.
  void add(const RunState& shard);
  /// The sum of a run whose pieces are done up to `first_open_piece`, or else all.
  RunState total(std::optional<std::size_t> first_open_piece = {}) const;

 private:
  RunState total_;
  std::size_t shards_;
  /// By row and order: in how many shards each way has ruled out the shard's share.
  std::map<std::pair<std::size_t, std::size_t>, std::map<std::string, std::size_t>> shares_;
};

/// Only that part of a state which may make other shards' work needless: the counterexamples, and
/// what the searches have found out.
RunState shared_findings(const RunState& state);

/// Adds to a shard the counterexamples that come before its next piece. A later one may not be
/// the first, so the shard has to go on until it has passed that.
void adopt_refutations(RunState& shard, const RunState& findings);

/// Adds to a shard's searches the best witnesses, and the orders that are ruled out.
void adopt_searches(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
