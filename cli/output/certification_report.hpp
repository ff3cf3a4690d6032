#pragma once

// What certify prints, and merge for the shards of a certification.

#include <string>

#include "tfvs/cli/arguments.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::cli {

/// Where a failing input was saved, and the command that runs it again. Both may be empty.
struct Replay {
  std::string file;
  std::string command;
  /// False if shrinking was cut short, and absent if it was not tried.
  std::optional<bool> is_minimal{};
};

/// Prints text or JSON, writes the file for --junit, and returns the exit status.
int present_certification(const RunState& state, const Replay& replay, const Arguments& arguments);

}  // namespace tfvs::cli
