#pragma once

#include <algorithm>
#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify::slurm {

using Time = Stop::Clock::time_point;

/// The usual pause between repeated calls to Slurm's controller. Cluster sites ask their users not
/// to poll more often than this.
inline constexpr std::chrono::seconds time_between_calls{30};

/// A timer that says when to call Slurm's controller again. The pauses double until they reach
/// `time_between_calls`.
class RetryTimer {
 public:
  bool is_due(Time now) const { return now >= due_; }

  /// Makes the next call to Slurm due one pause after `now`. Also doubles the pause for next time,
  /// up to `time_between_calls`.
  void postpone(Time now) {
    due_ = now + pause_;
    pause_ = std::min(2 * pause_, time_between_calls);
  }

  /// Resets the pause between calls to Slurm to its shortest, so that the next call is due soon.
  /// Use this when something has happened that makes another call worthwhile.
  void hasten(Time now) {
    pause_ = shortest_pause;
    due_ = std::min(due_, now + pause_);
  }

 private:
  static constexpr std::chrono::seconds shortest_pause{2};

  Time due_ = Time::min();
  std::chrono::seconds pause_ = shortest_pause;
};

}  // namespace tfvs::verify::slurm
