#pragma once

#include <sys/types.h>

#include <vector>

namespace tfvs::verify {

/// Sends SIGTERM to a shell command so that it reaches the program which is waiting for it.
///
/// A signal to the whole process group would also end the shell around that program, which holds
/// its exit status, and any pipe that passes on its output. So where Linux shows that some
/// processes handle the signal, it goes only to those and to their descendants.
class Termination {
 public:
  /// `leader` is the shell, which leads a process group and has not been reaped.
  explicit Termination(pid_t leader);

  /// Sends the signal to the processes that have not had it.
  void reach_the_rest();

 private:
  pid_t leader_;
  std::vector<pid_t> spared_;
};

}  // namespace tfvs::verify
