#pragma once

#include "tfvs/verify/processes/process.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {

/// A running shell command that answers each question on its standard input with one line of
/// output. Lines of output that begin with % are comments, and answer nothing.
class Dialogue {
 public:
  /// Says whether the command writes to this program's standard error, or ask() collects that text.
  enum class Errors { shown, kept };

  /// The command gets `seconds_to_end` between the end of its input and being killed.
  Dialogue(const std::string& command, Errors errors, double seconds_to_end);
  /// Closes the command's standard input, and waits for it to end.
  ~Dialogue();

  /// Sends `question`, which may have any length, and waits for a line in reply. If that line
  /// comes, the result's `end` is `answered`, and its `output` holds all whole lines that the
  /// command has written since the last answer. Otherwise the result says how the command ended or
  /// which of the `limits` it broke, and the command must not be asked again. Throws Stopped if
  /// `stop` ends the wait.
  ProcessResult ask(const std::string& question, const ProcessLimits& limits, const Stop& stop);

  /// Makes the destructor kill the command at once.
  void abandon() { seconds_to_end_ = 0; }

 private:
  void send_some();
  void wait_for_command() const;

  // The pipe to the command's standard input. This process keeps the reading end open too, so that
  // writing to a command that has ended raises no SIGPIPE.
  Pipe questions_ = Pipe::open(0, O_NONBLOCK);
  Pipe answers_ = Pipe::open();
  Pipe errors_ = Pipe::open();
  ProcessGroup group_;
  double seconds_to_end_;
  // The questions that are still to be written, from the position `sent_` on. A command may answer
  // before it has read the end of a question.
  std::string unsent_;
  std::size_t sent_ = 0;
  // What came after the last answer without a line end, such as the start of a comment.
  std::string unfinished_line_;
};

}  // namespace tfvs::verify
