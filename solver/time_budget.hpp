#pragma once

#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Work without which there is no answer gets this long, whenever it is told to stop.
inline constexpr std::chrono::milliseconds grace{80};

inline Stop with_grace(Stop stop) {
  if (stop.deadline) *stop.deadline += grace;
  stop.not_before = Stop::Clock::now() + grace;
  return stop;
}

/// Ends when this share of the time that is left has passed.
inline Stop after_share(double share, const Stop& stop) {
  if (!stop.deadline) return stop;
  return stop.after(share *
                    std::chrono::duration<double>(*stop.deadline - Stop::Clock::now()).count());
}

}  // namespace tfvs
