#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {

/// A shell command that answers each line with a line. It shares this program's standard error.
class Dialogue {
 public:
  explicit Dialogue(const std::string& command);
  /// Closes the command's input, and gives it some seconds to end before it is killed.
  ~Dialogue();

  /// Nothing if the command has ended. Throws Stopped.
  std::optional<std::string> ask(const std::string& line, const Stop& stop);

 private:
  // The reading end stays open here, so that writing to a command that has ended raises no signal.
  Pipe questions_ = Pipe::open(0);
  Pipe answers_ = Pipe::open();
  ProcessGroup group_;
};

}  // namespace tfvs::verify
