#include "tfvs/verify/processes/process.hpp"

#include <algorithm>
#include <utility>

#include "tfvs/io/files.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t kept_error_bytes = 400;

}  // namespace

ProcessResult run_process(const std::string& command, const std::string& input,
                          const ProcessLimits& limits, const Stop& stop) {
  // A file, because a pipe would block or break when a solver does not read it.
  const Descriptor source(or_system_error(io::open_scratch_file(), "cannot hold the input"));
  for (std::size_t done = 0; done < input.size();) {
    done += static_cast<std::size_t>(or_system_error(
        pwrite(source.number(), input.data() + done, input.size() - done, static_cast<off_t>(done)),
        "cannot hold the input"));
  }
  Pipe output = Pipe::open();
  Pipe errors = Pipe::open();
  const ProcessGroup group(command,
                           {source.number(), output.writing.number(), errors.writing.number()});
  output.writing.close();
  errors.writing.close();

  ProcessResult result;
  const Stop time_to_ask = Stop{}.after(limits.sigterm_after.value_or(0));
  const Stop time_limit = Stop{}.after(limits.sigterm_after.value_or(0) + limits.seconds);
  for (std::chrono::microseconds wait{50};; wait = std::min(2 * wait, longest_wait)) {
    stop.throw_if_requested();
    const std::optional<siginfo_t> ended = group.end();
    if (ended) {
      result.end =
          ended->si_code == CLD_EXITED ? ProcessResult::End::exited : ProcessResult::End::signalled;
      result.code = ended->si_status;
    }
    const bool more_output = output.read_into(result.output);
    const bool more_errors = errors.read_into(result.errors);
    result.errors.erase(0, result.errors.size() - std::min(result.errors.size(), kept_error_bytes));
    if (result.output.size() > limits.output_bytes) {
      result.end = ProcessResult::End::too_much_output;
      return result;
    }
    // SIGTERM may end the shell while the solver that it started is still writing.
    if (ended && !more_output && (!result.got_sigterm || output.reading.number() < 0))
      return result;
    if (limits.sigterm_after && !ended && time_to_ask.requested() &&
        !std::exchange(result.got_sigterm, true))
      group.ask_to_end();
    if (time_limit.requested()) {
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
