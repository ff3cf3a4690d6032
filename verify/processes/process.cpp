#include "tfvs/verify/processes/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>
#include <thread>
#include <utility>

#include "tfvs/core/environment.hpp"
#include "tfvs/io/files.hpp"

namespace tfvs::verify {
namespace {

constexpr std::size_t kept_error_bytes = 400;
constexpr std::chrono::microseconds longest_wait{20'000};

template <class Number>
Number checked(Number result, const char* action) {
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

  static Pipe open() {
    std::array<int, 2> ends{};
    const std::unique_lock lock(inheritance_mutex());
    checked(pipe(ends.data()), "cannot open a pipe");
    for (const int end : ends) checked(fcntl(end, F_SETFD, FD_CLOEXEC), "cannot open a pipe");
    checked(fcntl(ends[0], F_SETFL, O_NONBLOCK), "cannot open a pipe");
    return {Descriptor(ends[0]), Descriptor(ends[1])};
  }

  // Returns whether anything came.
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
    // The solver is not to inherit signals that are ignored or blocked here.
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
    while (waitpid(leader_, nullptr, 0) < 0 && errno == EINTR) {
    }
  }

  void ask_to_end() const { kill(-leader_, SIGTERM); }

  // The leader is not reaped here, so that its number stays the group's until that is killed.
  bool has_ended(ProcessResult& result) const {
    siginfo_t info{};
    checked(waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT),
            "cannot wait for the solver");
    if (info.si_pid == 0) return false;
    result.end =
        info.si_code == CLD_EXITED ? ProcessResult::End::exited : ProcessResult::End::signalled;
    result.code = info.si_status;
    return true;
  }

 private:
  pid_t leader_ = 0;
};

void wait_for_output(const Pipe& output, const Pipe& errors, std::chrono::microseconds wait) {
  // A solver that has closed both is about to end, and poll() would wait a whole millisecond.
  if (output.reading.number() < 0 && errors.reading.number() < 0)
    return std::this_thread::sleep_for(wait);
  std::array<pollfd, 2> watched{
      {{output.reading.number(), POLLIN, 0}, {errors.reading.number(), POLLIN, 0}}};
  poll(watched.data(), watched.size(),
       static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(wait).count()));
}

}  // namespace

ProcessResult run_process(const std::string& command, const std::string& input,
                          const ProcessLimits& limits, const Stop& stop) {
  // A file, because a pipe would block or break when a solver does not read it.
  const Descriptor source(checked(io::open_scratch_file(), "cannot hold the input"));
  for (std::size_t done = 0; done < input.size();) {
    done += static_cast<std::size_t>(checked(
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
    const bool ended = group.has_ended(result);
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
