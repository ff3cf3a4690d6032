#pragma once

#include <algorithm>
#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify::slurm {

using Time = Stop::Clock::time_point;

/// Sites ask their users not to call the controller more often than this in a loop.
inline constexpr std::chrono::seconds time_between_calls{30};

/// Says when to call the controller again. The pauses double until they reach `time_between_calls`.
class RetryTimer {
 public:
  bool is_due(Time now) const { return now >= due_; }

  /// Begins the next pause.
  void postpone(Time now) {
    due_ = now + pause_;
    pause_ = std::min(2 * pause_, time_between_calls);
  }

  /// Goes back to short pauses, because something has happened that makes a call worthwhile.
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
