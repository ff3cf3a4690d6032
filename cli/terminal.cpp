#include "tfvs/cli/terminal.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <ctime>
#include <system_error>
#include <utility>

#include "tfvs/cli/command.hpp"

namespace tfvs::cli {
namespace {

using namespace std::chrono_literals;

std::atomic<bool> stop_requested = false;
std::atomic<int> received_signal = 0;
std::atomic<std::time_t> received_at = 0;

constexpr const char* erase_line = "\r\033[K";
std::atomic<bool> progress_is_shown = false;

void request_stop(int number) {
  // `timeout` and batch schedulers send their signal twice at once. A later one means "now".
  if (stop_requested && std::time(nullptr) > received_at + 1) _exit(128 + number);
  if (!stop_requested) received_at = std::time(nullptr);
  received_signal = number;
  stop_requested = true;
}

void end_at_once(int number) {
  constexpr std::string_view message = "tfvs: interrupted\n";
  [[maybe_unused]] const auto written = write(STDERR_FILENO, message.data(), message.size());
  _exit(128 + number);
}

// Returns the handler that the signal had.
SignalHandler handle_signal(int number, SignalHandler handler) {
  struct sigaction action {};
  struct sigaction before {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(number, &action, &before);
  return before.sa_handler;
}

// Like handle_signal(), but a signal that is being ignored stays ignored.
SignalHandler handle_unless_ignored(int number, SignalHandler handler) {
  struct sigaction before {};
  sigaction(number, nullptr, &before);
  return before.sa_handler == SIG_IGN ? SIG_IGN : handle_signal(number, handler);
}

[[noreturn]] void throw_output_error() {
  throw std::system_error(errno, std::generic_category(), "cannot write the output");
}

void write_error_stream(const std::string& text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

void show_progress(const std::string& text) {
  write_error_stream("\r" + text + "\033[K");
  progress_is_shown = true;
}

void hide_progress() {
  if (progress_is_shown.exchange(false)) write_error_stream(erase_line);
}

std::string clock_time(double seconds) {
  const auto whole = static_cast<std::uint64_t>(seconds);
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

void print(std::string_view text) {
  static const bool is_terminal = isatty(STDOUT_FILENO) != 0;
  const std::string shown = is_terminal ? io::printable(text, "\n\t") : "";
  if (is_terminal) text = shown;
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) throw_output_error();
}

void finish_output() {
  if (std::fflush(stdout) != 0) throw_output_error();
}

void note(const std::string& message) {
  hide_progress();
  write_error_stream("tfvs: " + io::fitted_to_screen(message) + "\n");
}

void report_ctrl_c() {
  // A shell starts its background jobs with this signal ignored.
  handle_unless_ignored(SIGINT, end_at_once);
}

Interruptible::Interruptible()
    : stop_{.flag = &stop_requested},
      on_sigint_(handle_signal(SIGINT, request_stop)),
      on_sigterm_(handle_signal(SIGTERM, request_stop)),
      // Under nohup, the work is meant to outlive its terminal.
      on_sighup_(handle_unless_ignored(SIGHUP, request_stop)) {}

Interruptible::~Interruptible() {
  // A repeated signal must not cut the output short.
  if (was_interrupted()) return;
  handle_signal(SIGINT, on_sigint_);
  handle_signal(SIGTERM, on_sigterm_);
  handle_signal(SIGHUP, on_sighup_);
}

bool was_interrupted() {
  return stop_requested;
}

int exit_when_stopped() {
  return was_interrupted() ? 128 + received_signal : exit_undecided;
}

ProgressBar::ProgressBar(std::string label, bool beside_output)
    : label_(std::move(label)),
      on_terminal_(isatty(STDERR_FILENO) != 0 && !(beside_output && isatty(STDOUT_FILENO) != 0)) {}

ProgressBar::~ProgressBar() {
  clear();
}

void ProgressBar::clear() {
  if (std::exchange(drawn_, false)) hide_progress();
}

void ProgressBar::operator()(std::size_t done, std::size_t total) {
  constexpr std::size_t width = 30;
  const auto now = Stop::Clock::now();
  if (!on_terminal_) return;
  if (total == 0) {
    if (now - drawn_at_ >= 200ms) draw(io::with_commas(done) + " so far");
    return;
  }
  // A second pass over a file starts from nothing.
  if (newer_ && done < newer_->done) newer_.reset();
  if (!newer_ || now - newer_->time > 20s) {
    older_ = newer_.value_or(Sample{now, done});
    newer_ = {now, done};
  }
  if (now - drawn_at_ < 200ms || done == older_->done) return;
  const double pace = std::chrono::duration<double>(now - older_->time).count() /
                      static_cast<double>(done - older_->done);
  draw(fmt::format("[{:<{}}] {}%, about {} left", std::string(width * done / total, '#'), width,
                   100 * done / total, clock_time(pace * static_cast<double>(total - done))));
}

void ProgressBar::draw(const std::string& text) {
  show_progress(label_ + " " + text);
  drawn_ = true;
  drawn_at_ = Stop::Clock::now();
}

Stopwatch::Stopwatch(const std::string& label, const Stop& stop, bool may_take_long) {
  if (!may_take_long || isatty(STDERR_FILENO) == 0) return;
  ticker_.emplace([this, label, deadline = stop.deadline, ended = ended_.get_future()] {
    const auto start = Stop::Clock::now();
    const auto since_start = [&](Stop::Clock::time_point time) {
      return clock_time(std::chrono::duration<double>(time - start).count() + 0.5);
    };
    while (ended.wait_for(500ms) == std::future_status::timeout) {
      const std::lock_guard lock(mutex_);
      show_progress(fmt::format(
          "{} for {}{}{}; Ctrl-C ends it", label, since_start(Stop::Clock::now()),
          deadline ? " of at most " + since_start(std::max(start, *deadline)) : "", activity_));
    }
    hide_progress();
  });
}

void Stopwatch::describe(const std::string& activity) {
  const std::lock_guard lock(mutex_);
  activity_ = ", " + activity;
}

Stopwatch::~Stopwatch() {
  ended_.set_value();
}

}  // namespace tfvs::cli
