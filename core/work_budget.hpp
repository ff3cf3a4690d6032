#pragma once

#include <cstdint>
#include <limits>
#include <utility>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// A limit on the work of all WorkCounters that were given this budget's stop(). Past the limit,
/// they throw Stopped. Unlike a time limit, it ends the work at the same point in every run.
///
/// A budget has to outlive its counters, and only one thread at a time may use it. Work that runs
/// on several threads gives each thread a budget of its own, or a Stop without a budget.
class WorkBudget {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  /// The work also ends when `outer` asks for that. If `outer` has a budget, this budget takes its
  /// place, and adds its own work to it at the end.
  WorkBudget(std::uint64_t limit, const Stop& outer)
      : limit_(limit), stop_(outer), outer_(std::exchange(stop_.budget, this)) {}
  WorkBudget(const WorkBudget&) = delete;
  WorkBudget& operator=(const WorkBudget&) = delete;
  ~WorkBudget() { add(outer_, spent_); }

  /// The Stop that carries this budget to the work.
  const Stop& stop() const { return stop_; }

  /// Starts again with nothing spent, for work that keeps its Stop from one turn to the next.
  void renew(std::uint64_t limit) {
    add(outer_, std::exchange(spent_, 0));
    limit_ = limit;
    has_interrupted_ = false;
  }

  /// Adds to the work of `budget`, unless that is null.
  static void add(WorkBudget* budget, std::uint64_t work) {
    if (budget != nullptr) budget->spent_ += work;
  }

  /// Like add(), but throws Stopped if the budget is used up.
  static void charge(WorkBudget* budget, std::uint64_t work) {
    add(budget, work);
    if (budget == nullptr || budget->spent_ <= budget->limit_) return;
    budget->has_interrupted_ = true;
    throw Stopped();
  }

  /// Calls `work` with stop(). Returns false if the work was cut short, for whatever reason.
  template <class Work>
  bool suffices_for(const Work& work) {
    try {
      work(stop());
    } catch (const Stopped&) {
      return false;
    }
    // Work that keeps a partial result may have caught the exception itself.
    return !has_interrupted_;
  }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t limit() const { return limit_; }

  /// While this object lives, the budget of `stop` counts work but does not interrupt it. That
  /// protects a step which could not go on after an interruption.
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
