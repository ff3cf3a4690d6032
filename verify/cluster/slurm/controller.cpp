#include "tfvs/verify/cluster/slurm/controller.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "tfvs/io/text.hpp"

namespace tfvs::verify::slurm {
namespace {

// This keeps a call of scancel far below the system's limit on the length of a command.
constexpr std::size_t most_jobs_in_a_call = 1000;

std::string call_on(const std::string& cluster, Words words) {
  if (!cluster.empty()) words.insert(words.begin() + 1, "--clusters=" + cluster);
  return shell_line(words);
}

// With a user, the controller sends that user's jobs alone. With a name alone, it sends all jobs.
std::string call_for_own_jobs(const std::string& cluster, Words words, const std::string& name) {
  words.push_back("--name=" + name);
  return call_on(cluster, words) + R"sh( --user="$(id -un 2>/dev/null)")sh";
}

// sbatch prints "NUMBER" or "NUMBER;CLUSTER". A site's wrapper may print other lines around that,
// or may drop --parsable and print "Submitted batch job NUMBER on cluster CLUSTER".
std::optional<JobId> job_in(const std::string& output) {
  constexpr std::string_view sentence = "Submitted batch job ";
  std::optional<JobId> job;
  for (io::Lines lines(output); lines.next_content();) {
    const std::string_view line = lines.text();
    const bool is_sentence = line.starts_with(sentence);
    const Words parts = is_sentence ? split(line.substr(sentence.size()), ' ') : split(line, ';');
    if (parts.empty() || !io::parse_natural(parts[0])) continue;
    const bool has_cluster = parts.size() == (is_sentence ? 4 : 2);
    if (!has_cluster || io::count_words(parts.back()) == 1)
      job = JobId{has_cluster ? parts.back() : "", parts[0]};
  }
  return job;
}

}  // namespace

bool JobStatus::has_ended() const {
  return io::is_among(state,
                      "BOOT_FAIL CANCELLED COMPLETED DEADLINE FAILED NODE_FAIL OUT_OF_MEMORY "
                      "PREEMPTED REVOKED TIMEOUT");
}

Controller::Controller(const JobFiles& files, const UserOptions& user,
                       std::function<void(const std::string&)> note)
    : name_(fmt::format("tfvs-{:016x}", io::hash_of(files.directory()))),
      marker_(files.marker()),
      note_(std::move(note)) {
  for (const std::string& cluster : split(user.clusters(), ',')) clusters_.insert(cluster);
  if (clusters_.empty()) clusters_.emplace();
}

std::optional<Partition> Controller::describe_partition(const UserOptions& user, const Stop& stop) {
  const Reply reply = call("sinfo", shell_line(sinfo_call(user)), stop);
  if (reply.is_unanswered()) return std::nullopt;
  if (!reply.succeeded) note_("the processors could not be counted: " + reply.errors);
  return parse_partition(reply.output, user);
}

std::optional<Queue> Controller::list(const Stop& stop) {
  const Words words{"squeue",  "--noheader",   "--all",
                    "--array", "--states=all", "--format=%i|%T|%r"};
  Queue queue;
  // Each cluster numbers its own jobs, so each is asked by itself.
  for (const std::string& cluster : clusters_) {
    const auto asked = Stop::Clock::now();
    const Reply reply = run_command("squeue", call_for_own_jobs(cluster, words, name_), stop);
    if (!reply.succeeded) {
      // Once squeue has worked, every later failure is taken to be temporary.
      if (!has_listed_ && !reply.is_unanswered())
        throw EngineError("squeue failed: " + reply.errors);
      record_silence("squeue " + cluster, reply, asked);
      return std::nullopt;
    }
    silent_since_.erase("squeue " + cluster);
    for (io::Lines lines(reply.output); lines.next();) {
      const Words row = split(lines.text(), '|');
      if (row.size() >= 3 && io::parse_natural(row[0].substr(0, row[0].find('_'))))
        queue[{cluster, row[0]}] = {row[1], row[2]};
    }
  }
  has_listed_ = true;
  // A failed scancel is not always repeated, because the listing may show that its jobs are gone.
  silent_since_.erase("scancel");
  return queue;
}

Submission Controller::submit(const Words& options, const std::string& script) {
  if (!will_) write_will();
  // If this program dies while sbatch runs, the last will may come too early for the new job. The
  // echo then fails, because nobody reads its output, and the shell cancels the jobs itself.
  const std::string command = fmt::format(
      "printf %s {} | sbatch {} --parsable --no-requeue --job-name={}\n"
      "status=$?\n(echo) || ({}) >/dev/null 2>&1\nexit $status",
      io::shell_word(script), shell_line(options), name_, cancel_all_command());
  Submission submission{call("sbatch", command, {}), std::nullopt};
  if (!submission.reply.succeeded) return submission;
  submission.job = job_in(submission.reply.output);
  if (!submission.job)
    throw EngineError("sbatch printed no number of a job, but " +
                      io::in_quotes(io::trimmed(submission.reply.output)));
  std::string& cluster = submission.job->cluster;
  if (cluster.empty() && clusters_.size() == 1) cluster = *clusters_.begin();
  // sbatch may name the local cluster, whose jobs must not be listed a second time without a name.
  if (!std::exchange(has_submitted_, true) && !cluster.empty()) clusters_.erase("");
  if (clusters_.insert(cluster).second) write_will();
  return submission;
}

bool Controller::cancel(const std::set<JobId>& jobs, const Stop& stop) {
  for (auto job = jobs.begin(); job != jobs.end();) {
    const std::string& cluster = job->cluster;
    Words words{"scancel", "--quiet"};
    for (; job != jobs.end() && job->cluster == cluster && words.size() < most_jobs_in_a_call;
         ++job)
      words.push_back(job->id);
    // scancel may also fail because a job has just ended, which does no harm.
    if (call("scancel", call_on(cluster, words), stop).is_unanswered()) return false;
  }
  return true;
}

bool Controller::cancel_all(const Stop& stop) {
  const Reply reply = call("scancel", cancel_all_command(), stop);
  if (!reply.succeeded && !reply.is_unanswered())
    throw EngineError("scancel failed: " + reply.errors);
  return reply.succeeded;
}

std::string Controller::cancel_all_command() const {
  const auto on = [&](const std::string& cluster) {
    return call_for_own_jobs(cluster, {"scancel", "--quiet"}, name_);
  };
  if (clusters_.size() == 1) return on(*clusters_.begin());
  // A cluster that is away must not keep the jobs on the others from being cancelled.
  std::string command = "failed=0; ";
  for (const std::string& cluster : clusters_) command += on(cluster) + " || failed=$?; ";
  return command + "(exit $failed)";
}

Reply Controller::call(const std::string& name, const std::string& command, const Stop& stop) {
  const auto asked = Stop::Clock::now();
  Reply reply = run_command(name, command, stop);
  if (reply.is_unanswered()) {
    record_silence(name, reply, asked);
  } else {
    silent_since_.erase(name);
  }
  return reply;
}

void Controller::record_silence(const std::string& caller, const Reply& reply,
                                Stop::Clock::time_point asked) {
  if (silent_since_.empty())
    note_("Slurm's controller does not answer, so tfvs is waiting for it: " + reply.errors);
  silent_since_.try_emplace(caller, Stop::Clock::now());
  for (const auto& [any_caller, since] : silent_since_) {
    if (asked - since > time_for_the_controller)
      throw EngineError(fmt::format(
          "Slurm's controller has not answered for {} minutes: {}. The same command resumes the "
          "run.",
          time_for_the_controller.count(), reply.errors));
  }
}

void Controller::write_will() {
  will_.emplace(unset_disturbing_variables() + cancel_all_command(), marker_);
}

}  // namespace tfvs::verify::slurm
