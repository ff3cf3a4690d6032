#pragma once

#include <optional>

#include "tfvs/verify/cluster/slurm/partition.hpp"

namespace tfvs::verify::slurm {

/// The time and memory that a Slurm job asks for.
struct Allowance {
  /// The job's time limit. Absent if the user has asked for unlimited time.
  std::optional<std::size_t> minutes;
  /// The memory that the job asks for on each processor. The value 0 leaves the memory to the
  /// user's options or to the site's default.
  std::size_t megabytes_of_a_processor = 0;
};

/// Chooses the time, memory and processors that a Slurm job asks for. Any amount that the user has
/// chosen is kept. The other amounts are fitted to the partition, and are lowered if Slurm turns
/// out to have further limits.
class Resources {
 public:
  Resources(UserOptions user, const Partition& partition, std::size_t threads);

  /// Returns how many of this run's jobs the Slurm partition can run at once.
  std::size_t count_workers() const;

  /// Returns the time and memory to ask for, for a job that should work for `seconds`. `timeouts`
  /// counts the earlier jobs for the same work that hit their time limit. Each of those lengthens
  /// the time.
  Allowance allowance_for(double seconds, std::size_t timeouts) const;
  /// Returns the options for sbatch that ask for `allowance`, followed by the user's own options.
  Words options(const Allowance& allowance) const;

  /// Lowers the time limit that later jobs ask for, after Slurm did not grant the request
  /// `refused`. Returns false if the user chose the limit, or if it cannot be lowered further.
  bool ask_for_less_time(const Allowance& refused);
  /// Lowers the memory that later jobs ask for, after Slurm did not grant the request `refused`.
  /// Returns false if the user chose the amount, or if it cannot be lowered further.
  bool ask_for_less_memory(const Allowance& refused);

 private:
  UserOptions user_;
  std::size_t all_processors_;
  std::size_t task_processors_;
  std::size_t most_minutes_;
  std::size_t megabytes_of_a_processor_ = 0;
};

/// Returns for how many seconds, at most `wanted`, a Slurm job may keep starting new work. Part of
/// the time limit in `allowance` is held back, so that the job can finish what it has started.
double working_seconds(double wanted, const Allowance& allowance);

}  // namespace tfvs::verify::slurm
