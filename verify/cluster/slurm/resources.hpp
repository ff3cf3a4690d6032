#pragma once

#include <optional>

#include "tfvs/verify/cluster/slurm/partition.hpp"

namespace tfvs::verify::slurm {

/// The time and memory that a job asks for.
struct Allowance {
  /// Is absent if the user has asked for unlimited time.
  std::optional<std::size_t> minutes;
  /// Is 0 if the memory is left to the user's options or to the site's default.
  std::size_t megabytes_of_a_processor = 0;
};

/// Chooses the time, memory and processors that a job asks for. The user's choices come first.
/// The others fit the partition, and are lowered if Slurm turns out to have further limits.
class Resources {
 public:
  Resources(UserOptions user, const Partition& partition, std::size_t threads);

  /// How many tasks the partition can run at once.
  std::size_t count_workers() const;

  /// The request of a task that should work for `seconds`, and that has been ended by its time
  /// limit `timeouts` times.
  Allowance allowance_for(double seconds, std::size_t timeouts) const;
  /// The options of sbatch that ask for the allowance, followed by the user's options.
  Words options(const Allowance& allowance) const;

  /// Each of these asks for less from now on, because Slurm does not grant `refused`. It returns
  /// false if the amount is the user's choice, or cannot be less.
  bool ask_for_less_time(const Allowance& refused);
  bool ask_for_less_memory(const Allowance& refused);

 private:
  UserOptions user_;
  std::size_t all_processors_;
  std::size_t task_processors_;
  std::size_t most_minutes_;
  std::size_t megabytes_of_a_processor_ = 0;
};

/// How long a task may work under a time limit, so that it has time left to finish its piece.
double working_seconds(double wanted, const Allowance& allowance);

}  // namespace tfvs::verify::slurm
