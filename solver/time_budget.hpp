#pragma once

#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// The time that is granted to indispensable work, such as finding a first answer, even if the
/// solver has already been told to stop.
inline constexpr std::chrono::milliseconds min_run_time{80};

/// Returns a copy of `stop` that cannot take effect until min_run_time from now. If `stop` has a
/// deadline, the copy's deadline is later by min_run_time.
inline Stop with_min_run_time(Stop stop) {
  if (stop.deadline) *stop.deadline += min_run_time;
  stop.not_before = Stop::Clock::now() + min_run_time;
  return stop;
}

/// Returns a copy of `stop` whose deadline comes after the fraction `share` of the time that `stop`
/// has left. If `stop` has no deadline, the copy has none either.
inline Stop after_share(double share, const Stop& stop) {
  if (!stop.deadline) return stop;
  return stop.after(share *
                    std::chrono::duration<double>(*stop.deadline - Stop::Clock::now()).count());
}

}  // namespace tfvs::solver
