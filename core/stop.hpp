#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>

namespace tfvs {

/// Thrown by work that has no partial result to give when it is told to stop.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("stopped before the end") {}

 protected:
  explicit Stopped(const std::string& reason) : std::runtime_error(reason) {}
};

/// When long work should end early. The default never does.
struct Stop {
  using Clock = std::chrono::steady_clock;

  std::optional<Clock::time_point> deadline{};
  /// Set by another thread or by a signal handler.
  const std::atomic<bool>* flag = nullptr;
  /// That of the larger work of which this is a part. It has to outlive this one.
  const Stop* outer = nullptr;
  /// A request that comes earlier waits until then.
  std::optional<Clock::time_point> not_before{};

  bool requested() const {
    const bool is_asked = (flag != nullptr && flag->load(std::memory_order_relaxed)) ||
                          (deadline && Clock::now() >= *deadline) ||
                          (outer != nullptr && outer->requested());
    return is_asked && (!not_before || Clock::now() >= *not_before);
  }

  void throw_if_requested() const {
    if (requested()) throw Stopped();
  }

  /// The same flag, with a deadline this many seconds from now.
  Stop after(double seconds) const {
    const std::chrono::duration<double> span(seconds);
    return {Clock::now() + std::chrono::duration_cast<Clock::duration>(span), flag, outer,
            not_before};
  }
};

}  // namespace tfvs
