#include "tfvs/verify/processes/process.hpp"

#include <algorithm>

#include "tfvs/io/files.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t kept_error_bytes = 400;

ProcessResult::End end_of(const siginfo_t& ended) {
  return ended.si_code == CLD_EXITED ? ProcessResult::End::exited : ProcessResult::End::signalled;
}

bool reports_sigterm(ProcessResult::End end, int code) {
  return (end == ProcessResult::End::signalled && code == SIGTERM) ||
         (end == ProcessResult::End::exited && code == shell_signal_base + SIGTERM);
}

// A process that SIGTERM ended may be only a script around the real program. Nothing tells which of
// its orphans that program is, so the worst of their ends counts. Returns whether one is running.
bool awaits_orphans(const ProcessGroup& group, ProcessResult& result) {
  while (result.ended_cleanly()) {
    const std::optional<siginfo_t> next = group.take_next_end();
    if (!next || next->si_pid == 0) return next.has_value();
    if (!reports_sigterm(end_of(*next), next->si_status)) result.note_end(*next);
  }
  return false;
}

}  // namespace

bool ProcessResult::was_ended_by_sigterm() const {
  return got_sigterm && reports_sigterm(end, code);
}

bool ProcessResult::ended_cleanly() const {
  return (end == End::exited && code == 0) || was_ended_by_sigterm();
}

void ProcessResult::note_end(const siginfo_t& ended) {
  end = end_of(ended);
  code = ended.si_status;
}

bool ProcessResult::take_output(Pipe& output_pipe, Pipe& error_pipe) {
  const bool has_more = output_pipe.read_into(output);
  // A pipe holds four reads, so this empties it unless the process goes on writing.
  for (int reads = 0; reads < 4 && error_pipe.read_into(errors);) ++reads;
  errors.erase(0, errors.size() - std::min(errors.size(), kept_error_bytes));
  return has_more;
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
  std::optional<Termination> termination;
  for (std::chrono::microseconds wait{50};; wait = std::min(2 * wait, longest_wait)) {
    stop.throw_if_requested();
    // The clock is read first, so that a process is never late because this thread was held up.
    const bool is_late = time_limit.requested();
    if (!ended && (ended = group.end())) result.note_end(*ended);
    if (ended && termination) termination->reach_the_rest();
    const bool has_orphan = ended && termination &&
                            reports_sigterm(end_of(*ended), ended->si_status) &&
                            awaits_orphans(group, result);
    const bool more_output = result.take_output(output, errors);
    if (result.output.size() > limits.output_bytes) {
      result.end = ProcessResult::End::too_much_output;
      return result;
    }
    // SIGTERM may end the shell while the solver that it started is still writing.
    const bool has_written_all =
        ended && !more_output && (!termination || output.reading.number() < 0);
    if (has_written_all && !has_orphan) return result;
    if (limits.sigterm_after && !ended && !termination && time_to_ask.requested()) {
      result.got_sigterm = true;
      termination = group.ask_to_end();
      time_limit = Stop{}.after(limits.seconds);
    } else if (is_late && !(ended && more_output)) {
      result.end = ProcessResult::End::out_of_time;
      return result;
    }
    if (more_output) {
      wait = std::chrono::microseconds(25);
    } else {
      wait_for_output(output, errors, wait);
    }
  }
}

}  // namespace tfvs::verify
