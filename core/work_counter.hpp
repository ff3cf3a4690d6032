#pragma once

#include <cstddef>
#include <cstdint>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// Asks a Stop now and then, for loops whose steps are quicker than reading the clock.
class Pulse {
 public:
  explicit Pulse(const Stop& stop) : stop_(stop) {}

  /// Counts work, in rough nanoseconds. Throws Stopped.
  void beat(std::size_t work) {
    left_ -= static_cast<std::int64_t>(work);
    if (left_ < 0) [[unlikely]] {
      ask();
    }
  }

  const Stop& stop() const { return stop_; }

 private:
  static constexpr std::int64_t interval = 100'000;

  [[gnu::noinline]] void ask() {
    left_ = interval;
    stop_.throw_if_requested();
  }

  Stop stop_;
  std::int64_t left_ = interval;
};

}  // namespace tfvs
