#pragma once

#include <future>

#include "tfvs/core/joining_thread.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Estimates how long the run that `plan` describes will take, and how many tournaments it will
/// visit. If the run is split across machines, only the part `shard` counts. Runs a sample of the
/// work on this thread for about `seconds`. Throws Stopped, and any exception from that work.
Estimate estimate_of(const Plan& plan, const enumerate::Shard& shard, double seconds,
                     const Stop& stop);

/// Warns the user, through RunOptions::warn, if a run will take days. If this object still exists
/// after one second, a background thread times a small sample of the run's work. A run that calls
/// the user's own solver is not sampled. Its time is extrapolated from its progress so far.
class LongRunWarning {
 public:
  LongRunWarning(const Plan& plan, const RunOptions& options);
  ~LongRunWarning();

 private:
  std::atomic<bool> has_ended_ = false;
  std::promise<void> ended_;
  std::optional<JoiningThread> sampler_;
};

}  // namespace tfvs::verify
