#pragma once

// Writes to standard output and standard error, shows progress, and handles signals such as Ctrl-C.

#include <cstddef>
#include <future>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>

#include "tfvs/core/joining_thread.hpp"
#include "tfvs/core/stop.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {

/// Writes `text` to standard output. On a terminal, control characters are shown as \xNN. Throws
/// std::system_error if writing fails, as on a full disk.
void print(std::string_view text);
/// Flushes standard output. Throws std::system_error if writing fails.
void finish_output();

/// Prints a message on standard error. The message is cut to the size of a screen, and control
/// characters are shown as \xNN.
void note(const std::string& message);

using SignalHandler = void (*)(int);

/// Makes Ctrl-C end the program with a message and exit status 130. While an Interruptible object
/// exists, that object handles Ctrl-C instead.
void report_ctrl_c();

/// While this object lives, Ctrl-C, SIGTERM and SIGHUP ask the work to stop, and do not end the
/// program.
class Interruptible {
 public:
  Interruptible();
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible();

  const Stop& stop() const { return stop_; }

 private:
  Stop stop_;
  // The handlers that SIGINT, SIGTERM and SIGHUP had before this object was made. The destructor
  // restores them.
  SignalHandler on_sigint_;
  SignalHandler on_sigterm_;
  SignalHandler on_sighup_;
};

bool was_interrupted();

/// Returns the exit status for work that ended early: 128 plus the number of the signal that
/// interrupted it, or exit_undecided if there was no signal.
int exit_when_stopped();

/// A progress bar with an estimate of the time left. It is drawn only if standard error is a
/// terminal.
class ProgressBar {
 public:
  /// Set `beside_output` if results are printed while the progress bar is in use. The bar is then
  /// not drawn if standard output is a terminal too.
  explicit ProgressBar(std::string label, bool beside_output = false);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Shows that `done` of `total` steps are finished. Pass 0 as `total` if it is not known.
  void operator()(std::size_t done, std::size_t total);
  /// Erases the progress bar from the screen until it is next drawn.
  void clear();

 private:
  struct Sample {
    Stop::Clock::time_point time;
    std::size_t done;
  };

  void draw(const std::string& text);

  std::string label_;
  bool on_terminal_;
  bool drawn_ = false;
  Stop::Clock::time_point drawn_at_ = Stop::Clock::now();
  /// `older_` and `newer_` record how much was done at two recent times. The time left is estimated
  /// from the pace since `older_` and not since the start, because the early work, on small
  /// tournaments, goes much faster.
  std::optional<Sample> older_;
  std::optional<Sample> newer_;
};

/// Shows on a terminal how long some work has been running. It is for work whose progress cannot be
/// measured.
class Stopwatch {
 public:
  /// Starts showing the elapsed time after `label`, from a thread of its own. Pass false as
  /// `may_take_long` for quick work: then nothing is shown and no thread is started.
  Stopwatch(const std::string& label, const Stop& stop, bool may_take_long = true);
  ~Stopwatch();

  /// Shows `activity`, a few words on what is being done, beside the elapsed time.
  void describe(const std::string& activity);

 private:
  std::mutex mutex_;
  std::string activity_;
  std::promise<void> ended_;
  std::optional<JoiningThread> ticker_;
};

}  // namespace tfvs::cli
