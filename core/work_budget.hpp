#pragma once

#include <cstdint>
#include <limits>
#include <utility>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// A limit on the amount of work that a computation may count. Unlike a time limit, a budget ends
/// the computation at the same point in every run. Each WorkCounter that is built from this
/// budget's stop() charges its work to the budget, and throws Stopped once the limit is passed.
///
/// A budget has to outlive its counters, and only one thread at a time may use it. A computation on
/// several threads gives each thread a budget of its own, or a Stop without a budget.
class WorkBudget {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  /// Allows a computation `limit` units of work, as WorkCounter counts them. The computation also
  /// ends when `outer` asks it to stop. If `outer` has a budget too, the work is added to that
  /// budget afterwards, and does not trigger its limit in the meantime.
  WorkBudget(std::uint64_t limit, const Stop& outer)
      : limit_(limit), stop_(outer), outer_(std::exchange(stop_.budget, this)) {}
  WorkBudget(const WorkBudget&) = delete;
  WorkBudget& operator=(const WorkBudget&) = delete;
  ~WorkBudget() { add(outer_, spent_); }

  /// Returns the cancellation token to pass to a computation. Through that token, the computation
  /// reports its work to this budget, and learns when the budget is used up.
  const Stop& stop() const { return stop_; }

  /// Resets the work spent to zero and sets a new `limit`. This lets a computation that has stored
  /// this budget's Stop be resumed with a fresh allowance.
  void renew(std::uint64_t limit) {
    add(outer_, std::exchange(spent_, 0));
    limit_ = limit;
    has_interrupted_ = false;
  }

  /// Adds `work` to the amount spent from `budget`, without checking the limit. Does nothing if
  /// `budget` is null.
  static void add(WorkBudget* budget, std::uint64_t work) {
    if (budget != nullptr) budget->spent_ += work;
  }

  /// Adds `work` to the amount spent from `budget`, and throws Stopped if the amount is then over
  /// the limit. Does nothing if `budget` is null.
  static void charge(WorkBudget* budget, std::uint64_t work) {
    add(budget, work);
    if (budget == nullptr || budget->spent_ <= budget->limit_) return;
    budget->has_interrupted_ = true;
    throw Stopped();
  }

  /// Calls `work` with a Stop that carries this budget. Returns false if the budget interrupted
  /// `work`, or if `work` threw Stopped for any other reason.
  template <class Work>
  bool suffices_for(const Work& work) {
    try {
      work(stop());
    } catch (const Stopped&) {
      return false;
    }
    // Even if `work` returned normally, it may have run out of budget and caught Stopped itself, to
    // keep a partial result.
    return !has_interrupted_;
  }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t limit() const { return limit_; }

  /// A scope guard for a step that must not be interrupted by running out of budget. While the
  /// guard lives, the WorkBudget of the given Stop still counts work, but its limit is not
  /// enforced.
  class WholeStep {
   public:
    explicit WholeStep(const Stop& stop)
        : budget_(stop.budget),
          limit_(budget_ != nullptr ? std::exchange(budget_->limit_, unlimited) : unlimited) {}
    WholeStep(const WholeStep&) = delete;
    WholeStep& operator=(const WholeStep&) = delete;
    ~WholeStep() {
      if (budget_ != nullptr) budget_->limit_ = limit_;
    }

   private:
    WorkBudget* budget_;
    std::uint64_t limit_;
  };

 private:
  std::uint64_t limit_;
  Stop stop_;
  WorkBudget* outer_;
  std::uint64_t spent_ = 0;
  bool has_interrupted_ = false;
};

}  // namespace tfvs
