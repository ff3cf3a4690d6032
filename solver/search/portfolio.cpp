#include "tfvs/solver/search/portfolio.hpp"

#include <condition_variable>
#include <exception>
#include <limits>
#include <mutex>

#include "tfvs/core/joining_thread.hpp"

namespace tfvs {
namespace {

constexpr std::uint64_t out_of_race = std::numeric_limits<std::uint64_t>::max();

// Each racer has a thread, so that it can pause anywhere in its recursion. Those that have spent
// least may run.
class Track {
 public:
  Track(const std::vector<Racer>& racers, std::size_t jobs, const Stop& stop)
      : racers_(racers), jobs_(jobs), stop_(stop) {
    for (const Racer& racer : racers) spent_.push_back(racer.handicap);
  }

  void run(std::size_t lane) {
    const Racer& racer = racers_[lane];
    Effort effort([&](std::uint64_t spent) { pause(lane, racer.handicap + racer.burden * spent); });
    bool arrived = false;
    std::exception_ptr failure;
    try {
      pause(lane, racer.handicap);
      arrived = racer.run(effort);
    } catch (const Stopped&) {
      // It has lost, or the race is over.
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    if (arrived) best_ = std::min(best_, {racer.handicap + racer.burden * effort.spent(), lane});
    if (failure) failure_ = failure;

    spent_[lane] = out_of_race;
    changed_.notify_all();
  }

  std::optional<std::size_t> winner() const {
    if (failure_) std::rethrow_exception(failure_);
    return best_.first == out_of_race ? std::nullopt : std::optional(best_.second);
  }

 private:
  using Position = std::pair<std::uint64_t, std::size_t>;

  void pause(std::size_t lane, std::uint64_t spent) {
    std::unique_lock lock(mutex_);
    spent_[lane] = spent;
    changed_.notify_all();
    const auto is_over = [&] {
      return failure_ || best_ < Position(spent, lane) || stop_.requested();
    };
    changed_.wait(lock, [&] { return is_over() || behind(lane) < jobs_; });
    if (is_over()) throw Stopped();
  }

  // How many have spent less.
  std::size_t behind(std::size_t lane) const {
    std::size_t count = 0;
    for (std::size_t other = 0; other < spent_.size(); ++other) {
      count += Position(spent_[other], other) < Position(spent_[lane], lane) ? 1U : 0U;
    }
    return count;
  }

  const std::vector<Racer>& racers_;
  const std::size_t jobs_;
  const Stop& stop_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<std::uint64_t> spent_;
  Position best_{out_of_race, 0};
  std::exception_ptr failure_;
};

}  // namespace

std::optional<std::size_t> race(const std::vector<Racer>& racers, std::size_t jobs,
                                const Stop& stop) {
  Track track(racers, std::max<std::size_t>(jobs, 1), stop);
  {
    std::vector<JoiningThread> others;
    for (std::size_t lane = 1; lane < racers.size(); ++lane) {
      others.emplace_back([&track, lane] { track.run(lane); });
    }
    track.run(0);
  }
  return track.winner();
}

}  // namespace tfvs
