#include "tfvs/verify/processes/dialogue.hpp"

#include <utility>

namespace tfvs::verify {
namespace {

// Moves `line` past the whole comment lines at that place in `output`. Returns whether a whole line
// follows them.
bool has_answer(const std::string& output, std::size_t& line) {
  for (std::size_t end = 0; (end = output.find('\n', line)) != std::string::npos; line = end + 1) {
    if (output[output.find_first_not_of(" \t", line)] != '%') return true;
  }
  return false;
}

}  // namespace

Dialogue::Dialogue(const std::string& command, Errors errors, double seconds_to_end)
    : group_(command, {questions_.reading.number(), answers_.writing.number(),
                       errors == Errors::kept ? errors_.writing.number() : STDERR_FILENO}),
      seconds_to_end_(seconds_to_end) {
  answers_.writing.close();
  errors_.writing.close();
}

Dialogue::~Dialogue() {
  questions_.writing.close();
  for (const Stop patience = Stop().after(seconds_to_end_);
       answers_.reading.number() >= 0 && !patience.requested();) {
    std::string unread;
    errors_.read_into(unread);
    if (!answers_.read_into(unread)) wait_for_output(answers_, errors_, longest_wait);
  }
}

ProcessResult Dialogue::ask(const std::string& question, const ProcessLimits& limits,
                            const Stop& stop) {
  unsent_.erase(0, std::exchange(sent_, 0)) += question;
  const Stop time_limit = Stop().after(limits.seconds);
  ProcessResult result;
  result.output = std::exchange(unfinished_line_, {});
  std::optional<siginfo_t> ended;
  for (std::size_t line = 0;;) {
    stop.throw_if_requested();
    // The clock is read first, so that a process is never late because this thread was held up.
    const bool is_late = time_limit.requested();
    send_some();
    if (!ended) wait_for_command();
    const bool more_output = result.take_output(answers_, errors_);
    if (result.output.size() > limits.output_bytes) {
      result.end = ProcessResult::End::too_much_output;
      return result;
    }
    if (more_output && has_answer(result.output, line)) {
      result.end = ProcessResult::End::answered;
      unfinished_line_ = result.output.substr(result.output.rfind('\n') + 1);
      result.output.resize(result.output.size() - unfinished_line_.size());
      return result;
    }
    if (ended && !more_output) {
      result.note_end(*ended);
      return result;
    }
    if (!ended) ended = group_.end();
    if (is_late && !ended) {
      result.end = ProcessResult::End::out_of_time;
      return result;
    }
  }
}

void Dialogue::send_some() {
  if (sent_ == unsent_.size()) return;
  const ssize_t count =
      write(questions_.writing.number(), unsent_.data() + sent_, unsent_.size() - sent_);
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return;
  sent_ += static_cast<std::size_t>(or_system_error(count, "cannot write to a pipe"));
}

// Waits until the command has written something or can take more input, but not for long.
void Dialogue::wait_for_command() const {
  std::array<pollfd, 3> watched{
      {{answers_.reading.number(), POLLIN, 0},
       {errors_.reading.number(), POLLIN, 0},
       {sent_ < unsent_.size() ? questions_.writing.number() : -1, POLLOUT, 0}}};
  // A command that has closed its output is about to end.
  const auto wait = answers_.reading.number() < 0
                        ? std::chrono::milliseconds(1)
                        : std::chrono::ceil<std::chrono::milliseconds>(longest_wait);
  poll(watched.data(), watched.size(), static_cast<int>(wait.count()));
}

}  // namespace tfvs::verify
