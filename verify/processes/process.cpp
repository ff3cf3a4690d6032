#include "tfvs/verify/processes/process.hpp"

#include <algorithm>
#include <utility>

#include "tfvs/io/files.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t kept_error_bytes = 400;

void note_end(const siginfo_t& ended, ProcessResult& result) {
  result.end =
      ended.si_code == CLD_EXITED ? ProcessResult::End::exited : ProcessResult::End::signalled;
  result.code = ended.si_status;
}

// A process that SIGTERM ended may be only a shell or a script around the real program. So the next
// process of the group to end speaks for it. Returns whether that one has yet to end.
bool awaits_orphan(const ProcessGroup& group, ProcessResult& result) {
  while (result.was_ended_by_sigterm()) {
    const std::optional<siginfo_t> next = group.take_next_end();
    if (!next || next->si_pid == 0) return next.has_value();
    note_end(*next, result);
  }
  return false;
}

}  // namespace

bool ProcessResult::was_ended_by_sigterm() const {
  return got_sigterm && ((end == End::signalled && code == SIGTERM) ||
                         (end == End::exited && code == shell_signal_base + SIGTERM));
}

ProcessResult run_process(const std::string& command, const std::string& input,
                          const ProcessLimits& limits, const Stop& stop) {
  // A file, because a pipe would block or break when a solver does not read it.
  const Descriptor source(or_system_error(io::open_scratch_file(), "cannot hold the input"));
  for (std::size_t done = 0; done < input.size();) {
    done += static_cast<std::size_t>(or_system_error(
        pwrite(source.number(), input.data() + done, input.size() - done, static_cast<off_t>(done)),
        "cannot hold the input"));
  }
  const Stop time_to_ask = Stop{}.after(limits.sigterm_after.value_or(0));
  Stop time_limit = Stop{}.after(limits.sigterm_after.value_or(0) + limits.seconds);
  Pipe output = Pipe::open();
  Pipe errors = Pipe::open();
  const ProcessGroup group(command,
                           {source.number(), output.writing.number(), errors.writing.number()});
  output.writing.close();
  errors.writing.close();

  ProcessResult result;
  std::optional<siginfo_t> ended;
  for (std::chrono::microseconds wait{50};; wait = std::min(2 * wait, longest_wait)) {
    stop.throw_if_requested();
    // The clock is read first, so that a process is never late because this thread was held up.
    const bool is_late = time_limit.requested();
    if (!ended && (ended = group.end())) note_end(*ended, result);
    const bool has_orphan = ended && awaits_orphan(group, result);
    const bool more_output = output.read_into(result.output);
    const bool more_errors = errors.read_into(result.errors);
    result.errors.erase(0, result.errors.size() - std::min(result.errors.size(), kept_error_bytes));
    if (result.output.size() > limits.output_bytes) {
      result.end = ProcessResult::End::too_much_output;
      return result;
    }
    // SIGTERM may end the shell while the solver that it started is still writing.
    const bool has_written_all =
        ended && !more_output && (!result.got_sigterm || output.reading.number() < 0);
    if (has_written_all && (!has_orphan || is_late)) return result;
    if (limits.sigterm_after && !ended && time_to_ask.requested() &&
        !std::exchange(result.got_sigterm, true)) {
      group.ask_to_end();
      time_limit = Stop{}.after(limits.seconds);
    } else if (is_late && !(ended && more_output)) {
      result.end = ProcessResult::End::out_of_time;
      return result;
    }
    if (more_output || more_errors) {
      wait = std::chrono::microseconds(25);
    } else {
      wait_for_output(output, errors, wait);
    }
  }
}

}  // namespace tfvs::verify
