#pragma once

// The exact searches. Each is handed an answer and improves its set and its lower bound. If it
// returns, the two meet. If it is stopped, what it has written is still right. One that would need
// too much memory throws Stopped itself.

#include <cstdint>
#include <functional>

#include "tfvs/core/answer.hpp"
#include "tfvs/core/digraph.hpp"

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

/// The weights are positive.
using Engine = void (*)(const Digraph&, const Weights&, Answer&, Effort&);

/// Tries each first vertex and remembers what it learns. For input near a ranking.
void remembered_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                       Effort& effort);

/// Tries each first vertex with nothing but a weight bound. For tournaments far from any ranking.
void bare_search(const Digraph& digraph, const Weights& weights, Answer& answer, Effort& effort);

/// Branch and reduce on the cycles to be hit. For few upsets that reach far, and for open pairs.
void hitting_set_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        Effort& effort);

/// MaxSAT on CaDiCaL. For hundreds or thousands of vertices with about one upset each, or fewer.
void core_guided_search(const Digraph& digraph, const Weights& weights, Answer& answer,
                        Effort& effort);

}  // namespace tfvs
