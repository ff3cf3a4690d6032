#pragma once

#include <optional>
#include <string>

#include "tfvs/verify/cluster/slurm/user_options.hpp"

namespace tfvs::verify::slurm {

/// The size and the limits of the Slurm partitions to which the jobs will be submitted, as sinfo
/// reports them.
struct Partition {
  std::size_t processors = 0;
  /// The longest time limit that a Slurm job may ask for in the chosen partitions. Absent if no
  /// limit is known.
  std::optional<std::size_t> most_minutes{};
  /// The least memory that any node of the chosen Slurm partitions has. Absent if unknown.
  std::optional<std::size_t> megabytes_of_a_node{};
  /// The least memory per processor on any node of the chosen Slurm partitions. Absent if unknown.
  std::optional<std::size_t> megabytes_of_a_processor{};
};

/// Returns the sinfo command line whose output parse_partition() reads.
Words sinfo_call(const UserOptions& user);

Partition parse_partition(const std::string& output, const UserOptions& user);

}  // namespace tfvs::verify::slurm
