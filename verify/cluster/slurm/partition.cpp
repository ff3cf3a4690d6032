#include "tfvs/verify/cluster/slurm/partition.hpp"

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::verify::slurm {
namespace {

// The fields of a line of sinfo, such as "main*|3/5/0/8|2-00:00:00|4+|16000+".
enum Field { name_field, counts_field, time_field, size_field, memory_field, field_count };

// A plus sign after a number says that some nodes have more.
std::size_t leading_number(std::string_view text) {
  return io::parse_natural(text.substr(0, text.find('+'))).value_or(0);
}

// Processors are counted as "allocated/idle/other/total".
std::size_t processors_in(const Words& row) {
  return leading_number(row[counts_field].substr(row[counts_field].rfind('/') + 1));
}

void lower_to(std::optional<std::size_t>& bound, std::optional<std::size_t> value) {
  if (value && (!bound || *value < *bound)) bound = value;
}

}  // namespace

Words sinfo_call(const UserOptions& user) {
  Words call{"sinfo", "--noheader", "--all", "--exact", "--format=%P|%C|%l|%c|%m"};
  if (!user.clusters().empty()) call.push_back("--clusters=" + user.clusters());
  return call;
}

Partition parse_partition(const std::string& output, const UserOptions& user) {
  const Words wanted = split(user.partitions(), ',');
  Partition partition;
  std::size_t largest = 0;
  for (io::Lines lines(output); lines.next();) {
    const Words row = split(lines.text(), '|');
    if (row.size() != field_count) continue;
    largest = std::max(largest, processors_in(row));
    // A star marks the default partition.
    const bool is_default = row[name_field].ends_with('*');
    const std::string name = row[name_field].substr(0, row[name_field].find('*'));
    if (wanted.empty() ? !is_default : std::ranges::count(wanted, name) == 0) continue;
    partition.processors += processors_in(row);
    lower_to(partition.most_minutes, parse_minutes(row[time_field]));
    // A node has one megabyte if the site has not configured its memory.
    if (const std::size_t megabytes = leading_number(row[memory_field]); megabytes > 1) {
      lower_to(partition.megabytes_of_a_node, megabytes);
      lower_to(partition.megabytes_of_a_processor,
               megabytes / std::max<std::size_t>(1, leading_number(row[size_field])));
    }
  }
  // A site without a default partition may choose one when a job is submitted.
  if (partition.processors == 0 && wanted.empty()) partition.processors = largest;
  return partition;
}

}  // namespace tfvs::verify::slurm
