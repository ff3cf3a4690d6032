#pragma once

// Classes for running a shell command as a process group, which includes every process that the
// command starts, and for the pipes to that command.

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <csignal>
#include <optional>
#include <string>
#include <system_error>
#include <thread>

#include "tfvs/core/environment.hpp"
#include "tfvs/verify/processes/termination.hpp"

namespace tfvs::verify {

/// The longest time to wait for a child process's output before checking again whether the work
/// should stop.
inline constexpr std::chrono::microseconds longest_wait{20'000};

template <class Number>
Number or_system_error(Number result, const char* action) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), action);
  return result;
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  int number() const { return number_; }
  void close() {
    if (number_ >= 0) ::close(number_);
    number_ = -1;
  }

 private:
  int number_;
};

struct Pipe {
  Descriptor reading;
  Descriptor writing;

  static Pipe open(int reading_flags = O_NONBLOCK, int writing_flags = 0) {
    std::array<int, 2> ends{};
    const std::unique_lock lock(inheritance_mutex());
    or_system_error(pipe(ends.data()), "cannot open a pipe");
    for (const int end : ends)
      or_system_error(fcntl(end, F_SETFD, FD_CLOEXEC), "cannot open a pipe");
    or_system_error(fcntl(ends[0], F_SETFL, reading_flags), "cannot open a pipe");
    or_system_error(fcntl(ends[1], F_SETFL, writing_flags), "cannot open a pipe");
    return {Descriptor(ends[0]), Descriptor(ends[1])};
  }

  // Reads once from the pipe, and appends the bytes to `text`. Returns whether there were any.
  bool read_into(std::string& text) {
    if (reading.number() < 0) return false;
    std::array<char, 16384> buffer{};
    const ssize_t count = read(reading.number(), buffer.data(), buffer.size());
    if (count == 0) reading.close();
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
    return count > 0;
  }
};

class ProcessGroup {
 public:
  ProcessGroup(std::string command, const std::array<int, 3>& streams) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (std::size_t i = 0; i < streams.size(); ++i) {
      posix_spawn_file_actions_adddup2(&actions, streams[i], static_cast<int>(i));
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    // The command must not inherit this process's ignored or blocked signals.
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigfillset(&signals);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(
        &attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    std::string shell = "/bin/sh";
    std::string flag = "-c";
    const std::array<char*, 4> arguments{shell.data(), flag.data(), command.data(), nullptr};
    const std::shared_lock lock(inheritance_mutex());
    const int error =
        posix_spawn(&leader_, shell.c_str(), &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start /bin/sh");
  }
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;

  ~ProcessGroup() {
    kill(-leader_, SIGKILL);
    while (waitpid(-leader_, nullptr, 0) > 0 || errno == EINTR) {
    }
  }

  /// Sends SIGTERM to the running shell command. If the command is a wrapper script, it may end
  /// before the program that it started. On Linux that program then becomes a child of this
  /// process, so that take_next_end() can tell how it ended.
  Termination ask_to_end() const {
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
    return Termination(leader_);
  }

  /// Reaps one ended child process in this process group, without blocking, and returns how it
  /// ended. The result's si_pid is 0 if all children in the group are still running. Returns
  /// nothing if this process has no child left in the group.
  std::optional<siginfo_t> take_next_end() const {
    siginfo_t info{};
    if (waitid(P_PGID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG) < 0)
      return std::nullopt;
    return info;
  }

  /// Returns how the group's leader, the shell, ended, or nothing if it is still running. The
  /// leader is not reaped, so that the system cannot reuse its process ID, which is also the ID of
  /// the group.
  std::optional<siginfo_t> end() const {
    siginfo_t info{};
    or_system_error(waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT),
                    "cannot wait for a process");
    return info.si_pid == 0 ? std::nullopt : std::optional(info);
  }

 private:
  pid_t leader_ = 0;
};

inline void wait_for_output(const Pipe& output, const Pipe& errors,
                            std::chrono::microseconds wait) {
  // A command that has closed both pipes is about to end. Sleep instead of calling poll(), which
  // would wait for at least a whole millisecond.
  if (output.reading.number() < 0 && errors.reading.number() < 0)
    return std::this_thread::sleep_for(wait);
  std::array<pollfd, 2> watched{
      {{output.reading.number(), POLLIN, 0}, {errors.reading.number(), POLLIN, 0}}};
  poll(watched.data(), watched.size(),
       static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(wait).count()));
}

}  // namespace tfvs::verify
