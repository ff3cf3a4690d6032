#pragma once

#include <sys/types.h>

#include <vector>

namespace tfvs::verify {

/// Sends SIGTERM to a shell command in such a way that a program which handles the signal can still
/// deliver its answer.
///
/// A signal to the whole process group would also end the surrounding shell, which reports the
/// program's exit status, and any pipeline that passes on the program's output. So if Linux shows
/// that some processes handle SIGTERM, only those processes and their descendants get the signal.
/// Otherwise the whole group gets it.
class Termination {
 public:
  /// Sends SIGTERM to the command whose shell has the process ID `leader`. The shell must lead a
  /// process group, and must not have been reaped.
  explicit Termination(pid_t leader);

  /// The constructor sends SIGTERM to a shell command, but may spare some of its processes, such as
  /// the other programs of a pipeline. This sends SIGTERM to the spared processes too.
  void reach_the_rest();

 private:
  pid_t leader_;
  std::vector<pid_t> spared_;
};

}  // namespace tfvs::verify
