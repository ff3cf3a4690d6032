// Linked with the program's main(), this gives the tests a tfvs whose time passes only when it is
// read. A time limit is then a budget of work, and means the same on a slow or a busy machine.
// harness.py sets the variables that steer this clock.

#include <sys/stat.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdlib>

namespace {

long number_in(const char* variable, long fallback) {
  const char* const text = std::getenv(variable);
  return text == nullptr ? fallback : std::atol(text);
}

// A solver under test makes time pass by adding to this file, a second for each byte.
std::chrono::seconds time_in_file() {
  static const char* const path = std::getenv("TFVS_CLOCK_FILE");
  struct stat status {};
  return std::chrono::seconds(path != nullptr && stat(path, &status) == 0 ? status.st_size : 0);
}

}  // namespace

std::chrono::steady_clock::time_point std::chrono::steady_clock::now() noexcept {
  static const long microseconds_per_reading = number_in("TFVS_CLOCK_TICK", 10);
  static const long reading_with_signal = number_in("TFVS_CLOCK_SIGNAL_AT", 0);
  static std::atomic<long> readings = 0;
  const long reading = ++readings;
  if (reading == reading_with_signal)
    static_cast<void>(std::raise(static_cast<int>(number_in("TFVS_CLOCK_SIGNAL", SIGINT))));
  return time_point(std::chrono::microseconds(microseconds_per_reading * reading) + time_in_file());
}
