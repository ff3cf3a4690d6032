#pragma once

#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs::solver {

/// Work without which there is no answer gets this long, whenever it is told to stop.
inline constexpr std::chrono::milliseconds min_run_time{80};

inline Stop with_min_run_time(Stop stop) {
  if (stop.deadline) *stop.deadline += min_run_time;
  stop.not_before = Stop::Clock::now() + min_run_time;
  return stop;
}

/// A Stop that ends when `share` of the time that `stop` leaves has passed.
inline Stop after_share(double share, const Stop& stop) {
  if (!stop.deadline) return stop;
  return stop.after(share *
                    std::chrono::duration<double>(*stop.deadline - Stop::Clock::now()).count());
}

}  // namespace tfvs::solver
