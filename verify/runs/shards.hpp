#pragma once

// A run can be divided into shares, called *shards*, that run on different machines. These
// functions add up the results of shards, and let one shard use what the others have found.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Adds up the results of `shards`, which must be distinct shares of the same run.
/// `first_open_piece` is the number of the run's first unit of work that is not done. If it is
/// absent, all work counts as done.
RunState sum_of(const std::vector<RunState>& shards,
                std::optional<std::size_t> first_open_piece = {});

/// Copies into `shard`, the state of one share of a run, those `findings` of all shares that may
/// make its remaining work needless. A counterexample from enumeration is copied only once this
/// share has passed the point where it was found, since the share could still find an earlier one.
/// The results of searches are copied only once this share has finished its enumeration.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
