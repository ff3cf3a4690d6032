#pragma once

// How the shards of one run add up, and what one of them can learn from the others.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// The sum of some shards of one run, each given once. The run's pieces are done up to
/// `first_open_piece`, or else all.
RunState sum_of(const std::vector<RunState>& shards,
                std::optional<std::size_t> first_open_piece = {});

/// Adds to a shard what may make its work needless, from `findings`, the sum of all shards. It
/// takes a counterexample only once it has passed that piece, since it may hold an earlier one. It
/// takes the results of searches only once it has done all its pieces.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
