#pragma once

#include <cstdint>
#include <functional>
#include <utility>

#include "tfvs/core/work_budget.hpp"

namespace tfvs {

/// Counts the work of a computation, in units of about a nanosecond, and checks at intervals
/// whether the computation should stop. Reading the clock at every step of a hot loop would be too
/// slow. Also, unlike a clock, the count is the same in every run.
class WorkCounter {
 public:
  /// A callback that the counter calls at intervals, with the amount of work counted so far. The
  /// callback may block to pause the computation, or throw Stopped to end it.
  using Poll = std::function<void(std::uint64_t spent)>;

  WorkCounter() = default;
  /// Builds a counter that checks `stop` about ten times a millisecond. If `stop` carries a
  /// WorkBudget, the counted work is charged to that budget.
  explicit WorkCounter(const Stop& stop) : stop_(stop) {}
  /// Builds a counter that calls `poll` about once a millisecond. The counted work is charged to
  /// `budget`, unless `budget` is null.
  explicit WorkCounter(Poll poll, WorkBudget* budget = nullptr)
      : stop_{.budget = budget}, poll_(std::move(poll)), interval_(1'000'000) {}

  WorkCounter(const WorkCounter&) = default;
  WorkCounter& operator=(const WorkCounter&) = default;
  ~WorkCounter() { WorkBudget::add(budget(), static_cast<std::uint64_t>(interval_ - until_poll_)); }

  /// Adds `work` units to the count. Throws Stopped if a periodic check finds that the computation
  /// should end.
  void tick(std::uint64_t work) {
    until_poll_ -= static_cast<std::int64_t>(work);
    if (until_poll_ <= 0) [[unlikely]] {
      poll();
    }
  }

  std::uint64_t spent() const { return static_cast<std::uint64_t>(next_poll_ - until_poll_); }
  const Stop& stop() const { return stop_; }
  WorkBudget* budget() const { return stop_.budget; }

 private:
  [[gnu::noinline]] void poll() {
    const std::int64_t since_last_poll = interval_ - until_poll_;
    next_poll_ += since_last_poll;
    until_poll_ = interval_;
    stop_.throw_if_requested();
    WorkBudget::charge(budget(), static_cast<std::uint64_t>(since_last_poll));
    if (poll_) poll_(spent());
  }

  Stop stop_;
  Poll poll_;
  std::int64_t interval_ = 100'000;
  std::int64_t next_poll_ = interval_;
  std::int64_t until_poll_ = interval_;
};

}  // namespace tfvs
