#pragma once

#include <mutex>

#include "tfvs/verify/certify/solver_under_test.hpp"
#include "tfvs/verify/processes/dialogue.hpp"

namespace tfvs::verify {

/// The lasting processes of a solver that answers one graph after another. A process is started
/// only when all others are busy, so there are never more processes than threads that use this
/// object.
class BatchProcesses {
 public:
  struct Process {
    Dialogue dialogue;
    /// The instance that the process answered last. Null before its first answer.
    std::shared_ptr<const WeightedDigraph> last_instance{};
  };

  explicit BatchProcesses(std::string command) : command_(std::move(command)) {}

  /// Returns an idle process, or else a new one. A process that is not given back is ended.
  std::unique_ptr<Process> take() {
    if (const std::lock_guard lock(mutex_); !idle_.empty()) {
      std::unique_ptr<Process> process = std::move(idle_.back());
      idle_.pop_back();
      return process;
    }
    return std::unique_ptr<Process>(
        new Process{{command_, Dialogue::Errors::kept, seconds_to_end}});
  }

  void give_back(std::unique_ptr<Process> process) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(process));
  }

  void end_idle() {
    const std::lock_guard lock(mutex_);
    idle_.clear();
  }

 private:
  // Enough for a solver to write a profile or coverage data as it exits.
  static constexpr double seconds_to_end = 1;

  std::string command_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Process>> idle_;
};

}  // namespace tfvs::verify
