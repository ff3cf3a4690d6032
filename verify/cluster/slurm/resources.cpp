#include "tfvs/verify/cluster/slurm/resources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/io/text.hpp"

namespace tfvs::verify::slurm {
namespace {

// A task begins no piece after its seconds, but it does finish the piece that it is working on.
constexpr double limit_over_working_time = 1.5;
constexpr double minutes_to_spare = 5;
// Each time that a piece outlasts its job, the next job is this many times as long.
constexpr double growth_after_a_timeout = 4;

// Enumeration needs far less memory than this, but a SAT solver grows as it runs. Asking for more
// than a processor's share of its node would leave other processors idle.
constexpr std::size_t ample_megabytes = 2048;
constexpr std::size_t least_megabytes = 200;

}  // namespace

Resources::Resources(UserOptions user, const Partition& partition, std::size_t threads)
    : user_(std::move(user)),
      all_processors_(partition.processors),
      task_processors_(
          std::max<std::size_t>(1, io::parse_natural(user_.processors()).value_or(threads))),
      most_minutes_(partition.most_minutes.value_or(SIZE_MAX)) {
  if (user_.sets_memory() || !partition.megabytes_of_a_node) return;
  const std::size_t share =
      std::clamp(partition.megabytes_of_a_processor.value_or(0), least_megabytes, ample_megabytes);
  // The least is 1, since --mem-per-cpu=0 would ask for all the memory of a node.
  megabytes_of_a_processor_ =
      std::clamp<std::size_t>(*partition.megabytes_of_a_node / task_processors_, 1, share);
}

std::size_t Resources::count_workers() const {
  return std::max<std::size_t>(1, all_processors_ / task_processors_);
}

Allowance Resources::allowance_for(double seconds, std::size_t timeouts) const {
  if (!user_.time_limit().empty())
    return {parse_minutes(user_.time_limit()), megabytes_of_a_processor_};
  const double minutes = std::ceil(seconds * limit_over_working_time / 60 + minutes_to_spare) *
                         std::pow(growth_after_a_timeout, timeouts);
  return {std::min(static_cast<std::size_t>(minutes), most_minutes_), megabytes_of_a_processor_};
}

// An option would win over the user's variable, so it is left out where the user has chosen.
Words Resources::options(const Allowance& allowance) const {
  Words words{"--nodes=1", "--ntasks=1", fmt::format("--cpus-per-task={}", task_processors_)};
  if (allowance.minutes && user_.time_limit().empty())
    words.push_back(fmt::format("--time={}", *allowance.minutes));
  if (allowance.megabytes_of_a_processor > 0)
    words.push_back(fmt::format("--mem-per-cpu={}M", allowance.megabytes_of_a_processor));
  if (!user_.sets_output()) words.emplace_back("--output=/dev/null");
  if (!user_.clusters().empty()) words.push_back("--clusters=" + user_.clusters());
  words.insert(words.end(), user_.words().begin(), user_.words().end());
  return words;
}

bool Resources::ask_for_less_time(const Allowance& refused) {
  const std::size_t half = refused.minutes.value_or(0) / 2;
  if (!user_.time_limit().empty() || half == 0) return false;
  most_minutes_ = std::min(most_minutes_, half);
  return true;
}

// Some sites refuse every request for memory, so the last resort is to make none.
bool Resources::ask_for_less_memory(const Allowance& refused) {
  const std::size_t half = refused.megabytes_of_a_processor / 2;
  megabytes_of_a_processor_ =
      std::min(megabytes_of_a_processor_, half < least_megabytes ? 0 : half);
  return refused.megabytes_of_a_processor > 0;
}

double working_seconds(double wanted, const Allowance& allowance) {
  if (!allowance.minutes) return wanted;
  return std::min(wanted, static_cast<double>(*allowance.minutes) * 60 / limit_over_working_time);
}

}  // namespace tfvs::verify::slurm
