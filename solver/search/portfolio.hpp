#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "tfvs/core/stop.hpp"
#include "tfvs/core/work_counter.hpp"

namespace tfvs {

struct PortfolioTask {
  /// Returns whether it has reached the goal, or merely has nothing left to do.
  std::function<bool(WorkCounter&)> run;
  /// Counts as spent from the start.
  std::uint64_t start_delay = 0;
  /// Its effort counts so many times.
  std::uint64_t cost_factor = 1;
};

/// Runs the racers, at most `jobs` at a time, and returns the one that reaches the goal with the
/// least effort. That does not depend on `jobs` or on the clock, unless `stop` ends the race.
std::optional<std::size_t> run_portfolio(const std::vector<PortfolioTask>& tasks, std::size_t jobs,
                                         const Stop& stop);

}  // namespace tfvs
