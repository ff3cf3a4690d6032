#include "tfvs/solver/search/portfolio.hpp"

#include <condition_variable>
#include <exception>
#include <limits>
#include <mutex>

#include "tfvs/core/joining_thread.hpp"
#include "tfvs/core/stop_reasons.hpp"

namespace tfvs::solver {
namespace {

constexpr std::uint64_t ended = std::numeric_limits<std::uint64_t>::max();

// Each task has a thread, so that it can pause anywhere in its recursion. The tasks that have done
// least work may run.
class Portfolio {
 public:
  Portfolio(const std::vector<PortfolioTask>& tasks, std::size_t jobs, const Stop& stop)
      : tasks_(tasks), jobs_(jobs), stop_(stop) {
    for (const PortfolioTask& task : tasks) spent_.push_back(task.start_delay);
  }

  void run(std::size_t index) {
    const PortfolioTask& task = tasks_[index];
    // The first task runs on the caller's thread, so it alone may use the caller's budget.
    WorkCounter counter(
        [&](std::uint64_t spent) { pause(index, task.start_delay + task.cost_factor * spent); },
        index == 0 ? stop_.budget : nullptr);
    bool succeeded = false;
    std::exception_ptr failure;
    try {
      pause(index, task.start_delay);
      succeeded = task.run(counter);
    } catch (const TooLarge& reason) {
      const std::lock_guard lock(mutex_);
      result_.limits.emplace_back(reason.what());
    } catch (const Stopped&) {
      // Another task has won, or the time is up.
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    if (succeeded)
      best_ = std::min(best_, {task.start_delay + task.cost_factor * counter.spent(), index});
    if (failure) failure_ = failure;

    spent_[index] = ended;
    changed_.notify_all();
  }

  PortfolioResult result() {
    if (failure_) std::rethrow_exception(failure_);
    if (best_.first != ended) result_.winner = best_.second;
    return std::move(result_);
  }

 private:
  using Position = std::pair<std::uint64_t, std::size_t>;

  void pause(std::size_t index, std::uint64_t spent) {
    std::unique_lock lock(mutex_);
    spent_[index] = spent;
    changed_.notify_all();
    const auto is_over = [&] {
      return failure_ || best_ < Position(spent, index) || stop_.requested();
    };
    changed_.wait(lock, [&] { return is_over() || tasks_with_less_work(index) < jobs_; });
    stop_.throw_if_requested();
    if (is_over()) throw NotNeeded();
  }

  std::size_t tasks_with_less_work(std::size_t index) const {
    std::size_t count = 0;
    for (std::size_t other = 0; other < spent_.size(); ++other) {
      count += Position(spent_[other], other) < Position(spent_[index], index) ? 1U : 0U;
    }
    return count;
  }

  const std::vector<PortfolioTask>& tasks_;
  const std::size_t jobs_;
  const Stop& stop_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::uint64_t> spent_;
  Position best_{ended, 0};
  std::exception_ptr failure_;
  PortfolioResult result_;
};

}  // namespace

PortfolioResult run_portfolio(const std::vector<PortfolioTask>& tasks, std::size_t jobs,
                              const Stop& stop) {
  Portfolio portfolio(tasks, std::max<std::size_t>(jobs, 1), stop);
  {
    std::vector<JoiningThread> others;
    for (std::size_t index = 1; index < tasks.size(); ++index) {
      others.emplace_back([&portfolio, index] { portfolio.run(index); });
    }
    portfolio.run(0);
  }
  return portfolio.result();
}

}  // namespace tfvs::solver
