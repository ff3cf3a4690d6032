#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace tfvs::io {

/// The files that a job reads. With them the job can run on a machine that has only copies.
struct InputFiles {
  /// For each name that the job uses, the file that is read under that name.
  std::map<std::string, std::string> paths{};

  /// The file to open. A name that has no copy stands for itself, and is noted.
  const std::string& path_of(const std::string& name) {
    return paths.try_emplace(name, name).first->second;
  }

  bool has(const std::string& name) const {
    std::error_code ignored;
    return paths.contains(name) || std::filesystem::exists(name, ignored);
  }
};

}  // namespace tfvs::io
