#pragma once

// What certify prints, and merge for the shards of a certification.

#include <string>

#include "tfvs/cli/arguments.hpp"
#include "tfvs/report/verdicts.hpp"

namespace tfvs::cli {

/// Prints text or JSON, writes the file for --junit, and returns the exit status.
int present_certification(const RunState& state, const Replay& replay, const Arguments& arguments);

}  // namespace tfvs::cli
