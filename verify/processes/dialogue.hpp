#pragma once

#include "tfvs/core/stop.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {

/// A running shell command that answers each line of input with one line of output. The command
/// shares this program's standard error.
class Dialogue {
 public:
  explicit Dialogue(const std::string& command);
  /// Closes the command's standard input, and gives the command some seconds to end before it is
  /// killed.
  ~Dialogue();

  /// Sends `line` to the command and returns the line that it answers, or nothing if the command
  /// has ended. Throws Stopped if `stop` ends the wait.
  std::optional<std::string> ask(const std::string& line, const Stop& stop);

 private:
  // The pipe to the command's standard input. This process keeps the reading end open too, so that
  // writing to a command that has ended raises no SIGPIPE.
  Pipe questions_ = Pipe::open(0);
  Pipe answers_ = Pipe::open();
  ProcessGroup group_;
};

}  // namespace tfvs::verify
