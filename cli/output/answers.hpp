#pragma once

#include "tfvs/cli/arguments.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::cli {

/// Prints what a user's question found, be the run fresh or merged. Returns the exit status.
int present_answer(const RunState& state, const Arguments& arguments);

}  // namespace tfvs::cli
