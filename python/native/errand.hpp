#pragma once

// Python handles Ctrl-C only in its main thread, and only while that is free. So long work gets a
// thread of its own, and the caller waits without the GIL.

#include <pybind11/pybind11.h>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

#include "tfvs/core/stop.hpp"

namespace tfvs::python {

namespace py = pybind11;

class Errand {
 public:
  /// Begins `work`, which touches Python only through ask().
  explicit Errand(std::function<void(Errand&)> work);
  Errand(const Errand&) = delete;
  Errand& operator=(const Errand&) = delete;
  /// Stops the work, and waits for that.
  ~Errand();

  /// For the work. Has the caller run `request` with the GIL, and waits. Throws Stopped if the
  /// caller has gone.
  void ask(std::function<void()> request);
  /// For the work. Each note becomes a warning.
  std::function<void(const std::string&)> note();
  Stop stop(std::optional<double> time_limit = {}) const;

  /// For the caller. Runs the next request, or returns false if the work has ended. Throws what the
  /// work or the request threw, or KeyboardInterrupt.
  bool serve();

 private:
  void end(std::exception_ptr failure);

  std::atomic<bool> is_abandoned_ = false;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<std::function<void()>> requests_;
  std::size_t asked_ = 0;
  std::size_t served_ = 0;
  bool has_ended_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

/// Returns what `work` does.
template <class Work>
auto run_errand(const Work& work) {
  std::optional<std::invoke_result_t<Work, Errand&>> result;
  Errand errand([&](Errand& self) { result.emplace(work(self)); });
  while (errand.serve()) {
  }
  return std::move(*result);
}

}  // namespace tfvs::python
