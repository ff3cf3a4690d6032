#pragma once

#include <cstdint>
#include <limits>
#include <utility>

#include "tfvs/core/stop.hpp"

namespace tfvs {

/// A limit on the work of all the WorkCounters of this thread, for as long as the object lives.
/// Past it, they throw Stopped. Unlike a time limit, it ends the work at the same point in every
/// run. An inner budget takes the place of an outer one, which is charged when the inner one ends.
class WorkBudget {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  explicit WorkBudget(std::uint64_t limit) : limit_(limit), outer_(std::exchange(current_, this)) {}
  WorkBudget(const WorkBudget&) = delete;
  WorkBudget& operator=(const WorkBudget&) = delete;
  ~WorkBudget() {
    current_ = outer_;
    add(spent_);
  }

  /// Adds to the work of this thread's budget, if it has one.
  static void add(std::uint64_t work) {
    if (current_ != nullptr) current_->spent_ += work;
  }

  /// Like add(), but throws Stopped if the budget is used up.
  static void charge(std::uint64_t work) {
    add(work);
    if (current_ == nullptr || current_->spent_ <= current_->limit_) return;
    current_->has_interrupted_ = true;
    throw Stopped();
  }

  /// Runs `work`, and returns false if it was cut short, by this budget or by a Stop.
  template <class Work>
  bool suffices_for(const Work& work) {
    try {
      work();
    } catch (const Stopped&) {
      return false;
    }
    // Work that keeps a partial result may have caught the exception itself.
    return !has_interrupted_;
  }

  std::uint64_t spent() const { return spent_; }
  std::uint64_t limit() const { return limit_; }

 private:
  static inline thread_local WorkBudget* current_ = nullptr;

  std::uint64_t limit_;
  WorkBudget* outer_;
  std::uint64_t spent_ = 0;
  bool has_interrupted_ = false;
};

}  // namespace tfvs
