#pragma once

#include <string>

#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify::slurm {

/// Runs a shell command if this program ends without destroying this object, as happens after a
/// second Ctrl-C or `kill -9`. If the command fails, it is tried again for a quarter of an hour,
/// but only while the file `marker` exists.
class LastWill {
 public:
  LastWill(const std::string& command, const std::string& marker);

 private:
  // This pipe closes when the program dies. A background shell waits for that, and then runs the
  // constructor's `command`. On normal destruction the shell is killed before the pipe closes, so
  // `command` does not run.
  Pipe lifeline_ = Pipe::open(0);
  ProcessGroup shell_;
};

}  // namespace tfvs::verify::slurm
