#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify {

/// A shell reports a command that a signal killed as this plus the signal's number.
inline constexpr int shell_signal_base = 128;

struct ProcessLimits {
  double seconds = 10;
  std::size_t output_bytes = std::size_t{16} << 20U;
  /// As in PACE's heuristic track: SIGTERM after so many seconds, and then `seconds` to answer.
  std::optional<double> sigterm_after{};
};

struct ProcessResult {
  enum class End { exited, signalled, out_of_time, too_much_output };
  End end = End::exited;
  /// The exit status, or the number of the signal.
  int code = 0;
  bool got_sigterm = false;
  std::string output;
  /// The end of what the process wrote to standard error.
  std::string errors;

  /// Whether our SIGTERM ended the process. A shell or a JVM reports that as an exit status.
  bool was_ended_by_sigterm() const;
  /// Whether it ended with status 0, or by our SIGTERM.
  bool ended_cleanly() const;
};

/// Runs a shell command on `input`, in a process group of its own. However the call ends, the whole
/// group is killed. Throws Stopped.
ProcessResult run_process(const std::string& command, const std::string& input,
                          const ProcessLimits& limits, const Stop& stop);

}  // namespace tfvs::verify
