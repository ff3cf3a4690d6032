#pragma once

#include <future>

#include "tfvs/core/joining_thread.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::verify {

/// Samples the plan in this thread, for about `seconds`. Throws Stopped, and what a piece throws.
Estimate estimate_of(const Plan& plan, const enumerate::Shard& shard, double seconds,
                     const Stop& stop);

/// While it lives, this object watches a run. One that outlasts a second is sampled for another,
/// and RunOptions::warn is told if it will take days. A run of a user's code is not sampled, but
/// judged by its own pace.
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
