#pragma once

// How the shards of one run add up, and what one of them can learn from the others.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// The sum of some shards of one run, each given once. The run's pieces are done up to
/// `first_open_piece`, or else all.
RunState sum_of(const std::vector<RunState>& shards,
                std::optional<std::size_t> first_open_piece = {});

/// Adds to a shard those `findings` of all shards that may make its work needless. A counterexample
/// of the sweep is added only once the shard has passed that piece, since the shard could still
/// find an earlier one. The results of searches are added only once the shard has done all its
/// pieces.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
