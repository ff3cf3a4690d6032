#pragma once

#include <string>

#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify::slurm {

/// Runs a shell command if this program ends without destroying this object, as it does after a
/// second Ctrl-C or `kill -9`. A command that fails is tried again for a quarter of an hour, but
/// only while the file `marker` exists.
class LastWill {
 public:
  LastWill(const std::string& command, const std::string& marker);

 private:
  // A shell waits for this pipe to close. The shell is killed before the pipe is destroyed.
  Pipe lifeline_ = Pipe::open(0);
  ProcessGroup shell_;
};

}  // namespace tfvs::verify::slurm
