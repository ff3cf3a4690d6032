#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <stdexcept>
#include <string>

namespace tfvs {

class WorkBudget;

/// Thrown by a computation that is told to stop early and has no partial result to return.
class Stopped : public std::runtime_error {
 public:
  Stopped() : std::runtime_error("stopped before the end") {}

 protected:
  explicit Stopped(const std::string& reason) : std::runtime_error(reason) {}
};

/// Tells a long computation when to end early: at a deadline, or when a flag is set. A default Stop
/// never ends the computation. For a time limit of five seconds, pass `Stop().after(5)`.
struct Stop {
  using Clock = std::chrono::steady_clock;

  /// If set, the computation is asked to stop at this time.
  std::optional<Clock::time_point> deadline{};
  /// If not null, the computation is asked to stop once this flag is true. Another thread or a
  /// signal handler may set the flag.
  const std::atomic<bool>* flag = nullptr;
  /// If not null, the Stop of an enclosing computation. When `outer` asks to stop, so does this
  /// Stop. `outer` has to outlive this Stop.
  const Stop* outer = nullptr;
  /// If set, no request to stop takes effect before this time.
  std::optional<Clock::time_point> not_before{};
  /// If not null, a limit on the number of steps that a search may take. Only the library itself
  /// sets this. The search checks the limit as it counts its steps, and requested() ignores it. A
  /// WorkBudget serves one thread, so the budget of the enclosing Stop `outer` is not inherited.
  WorkBudget* budget = nullptr;

  /// Whether the computation should stop now, because the deadline has passed, the flag is set or
  /// the outer Stop asks for it. The answer is always false before the time `not_before`.
  bool requested() const {
    const bool is_asked = (flag != nullptr && flag->load(std::memory_order_relaxed)) ||
                          (deadline && Clock::now() >= *deadline) ||
                          (outer != nullptr && outer->requested());
    return is_asked && (!not_before || Clock::now() >= *not_before);
  }

  /// Throws Stopped if the computation should stop now.
  void throw_if_requested() const {
    if (requested()) throw Stopped();
  }

  /// Returns a copy of this Stop whose deadline is `seconds` from now. The new deadline replaces
  /// any deadline that was set.
  Stop after(double seconds) const {
    const std::chrono::duration<double> span(seconds);
    return {Clock::now() + std::chrono::duration_cast<Clock::duration>(span), flag, outer,
            not_before, budget};
  }
};

}  // namespace tfvs
