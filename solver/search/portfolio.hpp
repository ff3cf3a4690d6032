#pragma once

// A portfolio runs several methods on one problem, and takes the answer of the one that needs least
// work. Work is counted and not timed, so the same method wins in every run and at any number of
// threads.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

struct PortfolioTask {
  /// Returns true if it has solved the problem, and false if it merely has nothing left to do.
  std::function<bool(WorkCounter&)> run;
  /// The task starts when the others have done this much work.
  std::uint64_t start_delay = 0;
  /// Each unit of the task's work counts so many times, which gives it a smaller share.
  std::uint64_t cost_factor = 1;
};

struct PortfolioResult {
  /// The index of the task that solved the problem with least work.
  std::optional<std::size_t> winner;
  /// The message of each task that gave up with TooLarge.
  std::vector<std::string> limits;
};

/// Runs at most `jobs` tasks at a time, until one has won, all have ended, or `stop` ends them.
/// The counter of the first task charges the budget of `stop`. No other task may use that budget.
PortfolioResult run_portfolio(const std::vector<PortfolioTask>& tasks, std::size_t jobs,
                              const Stop& stop);

}  // namespace tfvs::solver
