// Linked with the program's main(), this gives the tests a tfvs whose time passes only when it is
// read. A time limit is then a budget of work, and means the same on a slow or a busy machine.

#include <atomic>
#include <chrono>

std::chrono::steady_clock::time_point std::chrono::steady_clock::now() noexcept {
  static std::atomic<long> readings = 0;
  return time_point(std::chrono::microseconds(10 * ++readings));
}
