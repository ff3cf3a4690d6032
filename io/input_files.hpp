#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace tfvs::io {

/// Records which files a computation reads, and where each file is found. This lets the computation
/// run on another machine, which has copies of the files under other paths.
struct InputFiles {
  /// Maps each file name that the computation uses to the path that is opened for that name.
  std::map<std::string, std::string> paths{};

  /// Returns the path to open for the file called `name`. If no path is recorded for `name`, then
  /// `name` itself is recorded as the path and returned.
  const std::string& path_of(const std::string& name) {
    return paths.try_emplace(name, name).first->second;
  }

  bool has(const std::string& name) const {
    std::error_code ignored;
    return paths.contains(name) || std::filesystem::exists(name, ignored);
  }
};

}  // namespace tfvs::io
