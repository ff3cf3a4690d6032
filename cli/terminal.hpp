#pragma once

// Standard output, standard error and signals.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "tfvs/core/stop.hpp"

namespace tfvs::cli {

/// Results. Both throw std::system_error if they cannot be written, as on a full disk.
void print(std::string_view text);
void finish_output();

/// A line on standard error.
void note(const std::string& message);

/// While this lives, Ctrl-C and SIGTERM ask the work to stop, and do not end the program.
class Interruptible {
 public:
  Interruptible();
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible();

  const Stop& stop() const { return stop_; }

 private:
  Stop stop_;
};

bool was_interrupted();

/// 128 plus the signal that came, or else the status for "undecided".
int exit_when_stopped();

/// A bar with an estimate of the time left, drawn only if standard error is a terminal.
class ProgressBar {
 public:
  /// With `beside_output`, it keeps off a terminal that shows standard output.
  explicit ProgressBar(std::string label, bool beside_output = false);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  /// A total of 0 stands for one that is not known.
  void operator()(std::size_t done, std::size_t total);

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

/// Such as "9,733,056".
std::string with_commas(std::uint64_t number);

/// A table. `sides` has a < or a > for each column.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view sides);

/// Such as "1 vertex" or "2 vertices".
std::string counted(std::uint64_t number, const std::string& one, const std::string& many);

}  // namespace tfvs::cli
