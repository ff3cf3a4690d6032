#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>

namespace tfvs {

class WorkBudget;

/// Thrown by work that has no partial result to give when it is told to stop.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("stopped before the end") {}

 protected:
  explicit Stopped(const std::string& reason) : std::runtime_error(reason) {}
};

/// Says when long work should end early. A default Stop never does. For a time limit of five
/// seconds, pass `Stop().after(5)`.
struct Stop {
  using Clock = std::chrono::steady_clock;

  /// The work ends at this time.
  std::optional<Clock::time_point> deadline{};
  /// The work ends once this flag is true. Another thread or a signal handler may set it.
  const std::atomic<bool>* flag = nullptr;
  /// The Stop of some larger work, which ends this work too. It has to outlive this Stop.
  const Stop* outer = nullptr;
  /// No request to stop takes effect before this time.
  std::optional<Clock::time_point> not_before{};
  /// The library's own searches limit their steps by a count of work, which they pass on here.
  /// Other callers leave this null. A budget serves one thread, so the budget of `outer` does not
  /// apply. The work checks its budget as it counts, and requested() does not look at it.
  WorkBudget* budget = nullptr;

  /// Whether the work should end now.
  bool requested() const {
    const bool is_asked = (flag != nullptr && flag->load(std::memory_order_relaxed)) ||
                          (deadline && Clock::now() >= *deadline) ||
                          (outer != nullptr && outer->requested());
    return is_asked && (!not_before || Clock::now() >= *not_before);
  }

  void throw_if_requested() const {
    if (requested()) throw Stopped();
  }

  /// A copy of this Stop whose deadline is `seconds` from now.
  Stop after(double seconds) const {
    const std::chrono::duration<double> span(seconds);
    return {Clock::now() + std::chrono::duration_cast<Clock::duration>(span), flag, outer,
            not_before, budget};
  }
};

}  // namespace tfvs
