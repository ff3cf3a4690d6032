#pragma once

// A portfolio runs several methods on one problem, and takes the answer of the method that needs
// the least work. Work is counted in steps and not timed, so the same method wins in every run and
// with any number of threads.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tfvs/core/work_counter.hpp"

namespace tfvs::solver {

struct PortfolioTask {
  /// Runs one of the competing methods, which counts its work on the given counter. Returns true if
  /// the method has solved the problem, and false if it has ended without solving it.
  std::function<bool(WorkCounter&)> run;
  /// The task is held back until the competing tasks have each done this much work, in the units of
  /// WorkCounter.
  std::uint64_t start_delay = 0;
  /// A handicap: each unit of this task's work is counted this many times. A larger factor gives
  /// the task a smaller share of the processor time.
  std::uint64_t cost_factor = 1;
};

struct PortfolioResult {
  /// The index of the task that solved the problem with the least work, or nothing if no task
  /// solved it.
  std::optional<std::size_t> winner;
  /// The message of each task that gave up by throwing TooLarge, because it would need too much
  /// memory.
  std::vector<std::string> limits;
};

/// Lets `tasks` compete to solve one problem, with at most `jobs` running at a time. Returns when
/// one task has won, all have ended, or `stop` ends them. If `stop` carries a WorkBudget, only the
/// first task's work is charged to it, and no other task may use that budget.
PortfolioResult run_portfolio(const std::vector<PortfolioTask>& tasks, std::size_t jobs,
                              const Stop& stop);

}  // namespace tfvs::solver
