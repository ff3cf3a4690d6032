#include "tfvs/verify/runs/proof_folder.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <set>

#include "tfvs/io/text.hpp"
#include "tfvs/statement/circuit/symmetry_breaks.hpp"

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
  std::set<std::string> names;
  std::error_code no_folder;
  for (const auto& entry : std::filesystem::directory_iterator(path, no_folder)) {
    if (entry.path().extension() == ".drat") names.insert(entry.path().stem());
  }
  const auto has_all_parts = [&](const char* way, std::size_t count) {
    std::size_t part = 0;
    while (part < count && names.contains(name_for(order, way, {part, count}))) ++part;
    return count > 0 && part == count;
  };
  for (const std::string& name : names) {
    // The name of a part ends with the number of parts.
    const std::size_t count = io::parse_natural(name.substr(name.rfind('-') + 1)).value_or(0);
    for (const statement::Break way : statement::all_breaks) {
      if (name == name_for(order, name_of(way), {0, count}) && has_all_parts(name_of(way), count))
        return true;
    }
  }
  return names.contains(name_for(order));
}

}  // namespace tfvs::verify
