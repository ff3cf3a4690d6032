#pragma once

#include <cstdint>
#include <functional>
#include <utility>

namespace tfvs {

/// Counts work in units of about a nanosecond. Unlike a clock, the count is the same in every run.
class Effort {
 public:
  /// `pause` is called about once a millisecond. It may wait, or throw Stopped.
  explicit Effort(std::function<void(std::uint64_t spent)> pause = {}) : pause_(std::move(pause)) {}

  void spend(std::uint64_t units) {
    spent_ += units;
    if (spent_ < next_pause_) return;
    next_pause_ = spent_ + slice;
    if (pause_) pause_(spent_);
  }

  std::uint64_t spent() const { return spent_; }

 private:
  static constexpr std::uint64_t slice = 1'000'000;

  std::function<void(std::uint64_t)> pause_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_pause_ = slice;
};

}  // namespace tfvs
