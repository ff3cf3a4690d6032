#pragma once

// A run can be divided into shares, called *shards*, that run on different machines. These
// functions add up the results of shards, and let one shard use what the others have found.

#include "tfvs/verify/runs/run_state.hpp"

namespace tfvs::verify {

/// Adds up the results of `shards`, the distinct parts of one run that was split across machines. A
/// run checks its tournaments in numbered batches. The caller passes the number of the first
/// unfinished batch as `first_open_piece`, or nothing if all batches are finished.
RunState sum_of(const std::vector<RunState>& shards,
                std::optional<std::size_t> first_open_piece = {});

/// Lets `shard`, one machine's part of a run, skip needless work by copying into it `findings`, the
/// combined results of all machines. A counterexample from enumeration is copied only once `shard`
/// has passed its position in the enumeration, so that the first counterexample is never missed.
/// Results of other searches, such as SAT, are copied only once `shard` has finished enumerating.
void adopt_findings(RunState& shard, const RunState& findings);

}  // namespace tfvs::verify
