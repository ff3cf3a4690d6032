#pragma once

// Standard output, standard error and signals.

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

/// print() writes results to standard output, and shows control characters as \xNN on a terminal.
/// Writing and flushing throw std::system_error if they fail, as on a full disk.
void print(std::string_view text);
void finish_output();

/// A message on standard error. It is cut to the size of a screen, and control characters show as
/// \xNN.
void note(const std::string& message);

using SignalHandler = void (*)(int);

/// From now on, a Ctrl-C that no Interruptible takes ends the program with a message and status
/// 130.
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
  // The handlers to put back.
  SignalHandler on_sigint_;
  SignalHandler on_sigterm_;
  SignalHandler on_sighup_;
};

bool was_interrupted();

/// 128 plus the signal that came, or else the status for "undecided".
int exit_when_stopped();

/// A bar with an estimate of the time left, drawn only if standard error is a terminal.
class ProgressBar {
 public:
  /// With `beside_output`, the bar is not drawn on a terminal that also shows standard output.
  explicit ProgressBar(std::string label, bool beside_output = false);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// Draws the bar. A total of 0 stands for one that is not known.
  void operator()(std::size_t done, std::size_t total);
  /// Takes the bar off the screen until it is next drawn.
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
  /// The estimate uses the pace since `older_`, as the pieces of small orders pass much faster.
  std::optional<Sample> older_;
  std::optional<Sample> newer_;
};

/// Shows on a terminal how long some work has run, where there is no telling how far it is.
class Stopwatch {
 public:
  /// Work that cannot take long need not pay for a thread.
  Stopwatch(const std::string& label, const Stop& stop, bool may_take_long = true);
  ~Stopwatch();

  /// Shows a few words on the work beside the time.
  void describe(const std::string& activity);

 private:
  std::mutex mutex_;
  std::string activity_;
  std::promise<void> ended_;
  std::optional<JoiningThread> ticker_;
};

}  // namespace tfvs::cli
