#pragma once

// A run can be divided into shares, called *shards*, that run on different machines. These
// functions add up the results of shards, and let one shard use what the others have found.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Adds up the results of `shards`, the distinct parts of one run that was split across machines. A
/// run checks its tournaments in numbered batches. `first_open_piece` is the first batch that is
/// not done yet, or is absent if all are done.
RunState sum_of(const std::vector<RunState>& shards,
                std::optional<std::size_t> first_open_piece = {});

/// In a run that is split across machines, tells the part `shard` what all parts have found
/// (`findings`), so that it can skip needless work. A counterexample from enumeration is copied
/// only once `shard` can no longer find an earlier one. Results of searches, such as SAT, are
/// copied only once `shard` has finished its enumeration.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
