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

/// Adds to a shard what may make its work needless, from `findings`, the sum of all shards. It
/// takes a counterexample only once it has passed that piece, since it may hold an earlier one. It
/// takes the results of searches only once it has done all its pieces.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
