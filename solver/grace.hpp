#pragma once

#include <chrono>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Even a deadline that has passed leaves this long for work without which there is no answer.
inline constexpr std::chrono::milliseconds grace{80};

inline Stop with_grace(Stop stop) {
  if (stop.requested()) return {Stop::Clock::now() + grace};
  if (stop.deadline) *stop.deadline += grace;
  return stop;
}

/// Ends when this share of the time that is left has passed.
inline Stop after_share(double share, const Stop& stop) {
  if (!stop.deadline) return stop;
  return stop.after(share *
                    std::chrono::duration<double>(*stop.deadline - Stop::Clock::now()).count());
}

}  // namespace tfvs
