#include "tfvs/verify/cluster/slurm/command.hpp"

#include <algorithm>
#include <ctime>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/processes/process_group.hpp"

namespace tfvs::verify::slurm {
namespace {

// Slurm's commands give up by themselves well before this.
constexpr std::time_t seconds_for_a_command = 300;
constexpr int status_of_a_missing_command = 127;

bool is_disturbing(std::string_view variable) {
  return variable.starts_with("SQUEUE_") || variable.starts_with("SCANCEL_") ||
         variable.starts_with("SINFO_") ||
         io::is_among(variable,
                      "SBATCH_ARRAY_INX SBATCH_CLUSTERS SBATCH_JOB_NAME SBATCH_REQUEUE SBATCH_WAIT "
                      "SLURM_CLUSTERS SLURM_EXIT_ERROR");
}

std::string on_one_line(const std::string& text) {
  std::string line;
  for (io::Lines lines(text); lines.next_content();)
    line += (line.empty() ? "" : "; ") + io::printable(lines.text());
  return line;
}

}  // namespace

bool Reply::mentions(std::initializer_list<std::string_view> phrases) const {
  const std::string text = io::ascii_lower(errors);
  return std::ranges::any_of(
      phrases, [&](std::string_view phrase) { return text.find(phrase) != io::npos; });
}

bool Reply::is_unanswered() const {
  return !succeeded &&
         mentions({"unable to contact", "timed out", "standby mode", "zero bytes",
                   "connection refused", "connection reset", "connection failure",
                   "persistent connection", "transport endpoint", "unexpected message"});
}

std::string shell_line(const Words& words) {
  std::string line;
  for (const std::string& word : words) line += (line.empty() ? "" : " ") + io::shell_word(word);
  return line;
}

std::string unset_disturbing_variables() {
  std::string code;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view setting = *entry;
    const std::string_view name = setting.substr(0, setting.find('='));
    if (is_disturbing(name) && io::consists_of(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"))
      code += "unset " + std::string(name) + "\n";
  }
  return code;
}

Reply run_command(const std::string& name, const std::string& command, const Stop& stop) {
  Pipe input = Pipe::open(0);
  Pipe output = Pipe::open();
  Pipe errors = Pipe::open();
  const ProcessGroup group(
      unset_disturbing_variables() + command,
      {input.reading.number(), output.writing.number(), errors.writing.number()});
  for (Pipe* pipe : {&input, &output, &errors}) pipe->writing.close();

  Reply reply;
  // Another process takes real time, even in a test that sets the pace of Stop's clock.
  const std::time_t deadline = std::time(nullptr) + seconds_for_a_command;
  for (;;) {
    const std::optional<siginfo_t> end = group.end();
    const bool more_output = output.read_into(reply.output);
    if (errors.read_into(reply.errors) || more_output) continue;
    if (end) {
      if (end->si_status == status_of_a_missing_command)
        throw InputError("--slurm needs `" + name + "`, which is not on the path");
      reply.succeeded = end->si_status == 0;
      break;
    }
    // When the queue is full, sbatch would offer the same array again for two minutes. It is ended
    // in its first sleep, so that a smaller array can be offered.
    if (reply.mentions({"sleeping and retrying"})) break;
    if (std::time(nullptr) > deadline) {
      reply.errors += "\n" + name + " timed out";
      break;
    }
    stop.throw_if_requested();
    wait_for_output(output, errors, longest_wait);
  }
  reply.errors = on_one_line(reply.errors);
  if (reply.errors.empty() && !reply.succeeded) reply.errors = name + " failed without a message";
  return reply;
}

}  // namespace tfvs::verify::slurm
