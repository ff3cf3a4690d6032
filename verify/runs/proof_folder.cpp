#include "tfvs/verify/runs/proof_folder.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace tfvs::verify {

std::string proof_prefix_of(const RunDescription& run, std::size_t row) {
  return run.is<ClaimsRun>() ? fmt::format("claim-{}-order-", row + 1) : "order-";
}

std::string proof_name_of(const std::string& prefix, std::size_t order, const std::string& way,
                          const enumerate::Shard& shard) {
  return prefix + std::to_string(order) +
         (shard.count == 1 ? "" : fmt::format("-{}-part-{}-of-{}", way, shard.index, shard.count));
}

bool has_proof_of(const std::string& folder, const std::string& prefix, std::size_t order) {
  const std::string name = proof_name_of(prefix, order);
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(folder, no_folder)) {
    const std::string file = entry.path().filename();
    if (file == name + ".drat" || (file.starts_with(name + "-") && file.ends_with(".drat")))
      return true;
  }
  return false;
}

}  // namespace tfvs::verify
