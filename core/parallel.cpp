#include "tfvs/core/parallel.hpp"

#include <sched.h>

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <thread>
#include <vector>

#include "tfvs/core/joining_thread.hpp"
#include "tfvs/core/stop.hpp"

namespace tfvs {
namespace {

using Work = std::function<Commit(std::size_t, const AwaitTurn&)>;

class OrderedRun {
 public:
  OrderedRun(std::size_t count, std::size_t window, const Work& work)
      : count_(count), window_(window), work_(work) {}

  void take_pieces() {
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait(lock, [&] { return ended_ || begun_ - committed_ < window_; });
      if (ended_ || begun_ == count_) return;
      const std::size_t piece = begun_++;
      lock.unlock();
      Commit commit = attempt(piece);
      lock.lock();
      finished_.emplace(piece, std::move(commit));
      commit_what_is_due();
      changed_.notify_all();
    }
  }

  void rethrow_failure() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  Commit attempt(std::size_t piece) {
    try {
      return work_(piece, [this, piece] {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [&] { return ended_ || committed_ == piece; });
        if (ended_) throw Stopped();
      });
    } catch (...) {
      return [failure = std::current_exception()]() -> bool { std::rethrow_exception(failure); };
    }
  }

  void commit_what_is_due() {
    for (; !ended_ && finished_.contains(committed_); ++committed_) {
      try {
        ended_ = !finished_.extract(committed_).mapped()();
      } catch (...) {
        failure_ = std::current_exception();
        ended_ = true;
      }
    }
  }

  const std::size_t count_;
  const std::size_t window_;
  const Work& work_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t begun_ = 0;
  std::size_t committed_ = 0;
  bool ended_ = false;
  std::map<std::size_t, Commit> finished_;
  std::exception_ptr failure_;
};

}  // namespace

std::size_t available_cores() {
#ifdef CPU_COUNT
  // A batch scheduler grants fewer processors than hardware_concurrency() reports.
  cpu_set_t allowed_cpus;
  if (sched_getaffinity(0, sizeof allowed_cpus, &allowed_cpus) == 0) {
    return static_cast<std::size_t>(CPU_COUNT(&allowed_cpus));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void run_in_order(std::size_t count, std::size_t jobs, const Work& work, std::size_t window) {
  OrderedRun run(count, window, work);
  {
    std::vector<JoiningThread> helpers;
    while (helpers.size() + 1 < std::min(jobs, count)) {
      helpers.emplace_back([&] { run.take_pieces(); });
    }
    run.take_pieces();
  }
  run.rethrow_failure();
}

}  // namespace tfvs
