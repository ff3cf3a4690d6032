#pragma once

#include <thread>
#include <utility>

namespace tfvs {

/// A thread that is joined when the object is destroyed. The class stands in for std::jthread,
/// which libc++ lacks.
class JoiningThread {
 public:
  template <class Work>
  explicit JoiningThread(Work work) : thread_(std::move(work)) {}
  JoiningThread(JoiningThread&&) noexcept = default;
  ~JoiningThread() {
    if (thread_.joinable()) thread_.join();
  }

 private:
  std::thread thread_;
};

}  // namespace tfvs
