#include "tfvs/verify/processes/termination.hpp"

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <utility>

#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

struct ListedProcess {
  pid_t parent = 0;
  bool handles_sigterm = false;
};

// `caught` has a bit for each signal that the process catches. A script of bash with a trap on EXIT
// catches every fatal signal, only to tidy up and die, and so would lose its solver's exit status.
// Such a script is told from one with a trap on TERM by SIGXCPU, which it then catches as well.
bool waits_for_sigterm(const std::filesystem::path& process, std::uint64_t caught) {
  const auto catches = [&](int signal) { return (caught >> (signal - 1) & 1U) != 0; };
  std::error_code unreadable;
  return catches(SIGTERM) &&
         !(catches(SIGXCPU) &&
           std::filesystem::read_symlink(process / "exe", unreadable).filename() == "bash");
}

// Empty on a system without Linux's /proc.
std::map<pid_t, ListedProcess> all_processes() {
  std::map<pid_t, ListedProcess> processes;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; entry != end;
       entry.increment(error)) {
    const std::optional<std::uint64_t> pid = io::parse_natural(entry->path().filename().string());
    if (!pid) continue;
    ListedProcess& process = processes[static_cast<pid_t>(*pid)];
    std::ifstream status(entry->path() / "status");
    for (std::string line; std::getline(status, line);) {
      const char* const value = line.c_str() + line.find(':') + 1;
      if (line.starts_with("PPid:")) process.parent = static_cast<pid_t>(std::atol(value));
      if (line.starts_with("SigCgt:"))
        process.handles_sigterm =
            waits_for_sigterm(entry->path(), std::strtoull(value, nullptr, 16));
    }
  }
  return processes;
}

}  // namespace

Termination::Termination(pid_t leader) : leader_(leader) {
  const std::map<pid_t, ListedProcess> processes = all_processes();
  std::vector<pid_t> signalled;
  // Each process of the command, and whether one above it handles the signal.
  std::vector<std::pair<pid_t, bool>> waiting;
  if (processes.contains(leader)) waiting.emplace_back(leader, false);
  while (!waiting.empty()) {
    const auto [pid, is_below_handler] = waiting.back();
    waiting.pop_back();
    const bool gets_signal = is_below_handler || processes.at(pid).handles_sigterm;
    if (gets_signal) signalled.push_back(pid);
    for (const auto& [child, listed] : processes) {
      if (listed.parent == pid) waiting.emplace_back(child, gets_signal);
    }
  }
  if (signalled.empty()) {
    kill(-leader, SIGTERM);
    return;
  }
  for (const pid_t pid : signalled) kill(pid, SIGTERM);
  for (const auto& [pid, listed] : processes) {
    if (getpgid(pid) == leader && std::ranges::count(signalled, pid) == 0) spared_.push_back(pid);
  }
}

void Termination::reach_the_rest() {
  for (const pid_t pid : std::exchange(spared_, {})) {
    // One that has ended may have left its number to a stranger.
    if (getpgid(pid) == leader_) kill(pid, SIGTERM);
  }
}

}  // namespace tfvs::verify
