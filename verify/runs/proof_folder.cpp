#include "tfvs/verify/runs/proof_folder.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "tfvs/io/text.hpp"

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
  constexpr std::string_view part_mark = "-part-";
  const std::string whole = name_for(order);
  // For each symmetry break and number of shards, how many parts are there.
  std::map<std::pair<std::string, std::size_t>, std::size_t> parts;
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(path, no_folder)) {
    const std::string name = entry.path().extension() == ".drat" ? entry.path().stem() : "";
    if (name == whole) return true;
    const std::size_t cut = name.rfind(part_mark);
    if (!name.starts_with(whole + "-") || cut == io::npos) continue;
    const auto shard = io::parse_natural_pair(name.substr(cut + part_mark.size()), "-of-");
    if (shard && ++parts[{name.substr(0, cut), shard->second}] == shard->second) return true;
  }
  return false;
}

}  // namespace tfvs::verify
