#pragma once

#include <csignal>
#include <cstddef>
#include <optional>
#include <string>

#include "tfvs/core/stop.hpp"

namespace tfvs::verify {

/// If a signal kills a command, the shell reports an exit status of this number plus the signal's
/// number.
inline constexpr int shell_signal_base = 128;

struct ProcessLimits {
  double seconds = 10;
  std::size_t output_bytes = std::size_t{16} << 20U;
  /// If this is set, the process is sent SIGTERM after so many seconds, and then has a further
  /// `seconds` to answer. The heuristic track of the PACE challenge runs solvers in this way.
  std::optional<double> sigterm_after{};
};

struct Pipe;

struct ProcessResult {
  /// Only a Dialogue gives `answered`, which means that the process has replied and is to go on.
  enum class End { exited, signalled, out_of_time, too_much_output, answered };
  End end = End::exited;
  /// The exit status of the process, or the number of the signal that killed it.
  int code = 0;
  bool got_sigterm = false;
  std::string output;
  /// The last few hundred bytes that the process wrote to standard error.
  std::string errors;

  /// Whether the child process was ended by the SIGTERM that run_process() sent it. A shell or a
  /// JVM reports that signal as the exit status 143, which counts too.
  bool was_ended_by_sigterm() const;
  /// Whether the process exited with status 0, or was ended by the SIGTERM that tfvs sent.
  bool ended_cleanly() const;

  void note_end(const siginfo_t& ended);
  /// Reads from the process's two pipes what has arrived, or a part of it, without waiting. Returns
  /// whether there was more `output`.
  bool take_output(Pipe& output_pipe, Pipe& error_pipe);
};

/// Runs a shell command in a new process group, with `input` on its standard input. The whole group
/// is killed when this function returns or throws. Throws Stopped if `stop` ends the wait.
ProcessResult run_process(const std::string& command, const std::string& input,
                          const ProcessLimits& limits, const Stop& stop);

}  // namespace tfvs::verify
