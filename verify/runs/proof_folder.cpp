#include "tfvs/verify/runs/proof_folder.hpp"

#include <fmt/format.h>

#include <filesystem>

namespace tfvs::verify {

ProofFolder ProofFolder::for_row(const RunDescription& run, std::size_t row) const {
  return {path, command,
          run.is<ClaimsRun>() ? fmt::format("claim-{}-{}", row + 1, prefix) : prefix};
}

std::string ProofFolder::name_for(std::size_t order, const std::string& way,
                                  const enumerate::Shard& shard) const {
  return prefix + std::to_string(order) +
         (shard.count == 1 ? "" : fmt::format("-{}-part-{}-of-{}", way, shard.index, shard.count));
}

bool ProofFolder::has_proof_of(std::size_t order) const {
  const std::string name = name_for(order);
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(path, no_folder)) {
    const std::string file = entry.path().filename();
    if (file == name + ".drat" || (file.starts_with(name + "-") && file.ends_with(".drat")))
      return true;
  }
  return false;
}

}  // namespace tfvs::verify
