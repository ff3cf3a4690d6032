#pragma once

#include <optional>
#include <string>

#include "tfvs/verify/cluster/slurm/user_options.hpp"

namespace tfvs::verify::slurm {

/// What sinfo says of the partitions that the jobs will go to.
struct Partition {
  std::size_t processors = 0;
  /// The longest time limit that a job may ask for.
  std::optional<std::size_t> most_minutes{};
  /// The memory of the smallest node, and the least memory that a node has for each processor.
  std::optional<std::size_t> megabytes_of_a_node{};
  std::optional<std::size_t> megabytes_of_a_processor{};
};

/// The call of sinfo whose output parse_partition() reads.
Words sinfo_call(const UserOptions& user);

Partition parse_partition(const std::string& output, const UserOptions& user);

}  // namespace tfvs::verify::slurm
