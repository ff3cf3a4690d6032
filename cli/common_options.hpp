#pragma once

// Options that several commands share, and what they mean.

#include <functional>
#include <string>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/runs/run.hpp"

namespace tfvs::cli {

Option json_option();
Option jobs_option();
Option seed_option();
Option shard_option();
Option time_limit_option();
Option algorithm_option(const std::string& help);

std::size_t jobs_of(const Arguments& arguments);
Shard shard_of(const Arguments& arguments);
Stop with_time_limit(const Stop& stop, const Arguments& arguments);
std::size_t weightings_of(const Arguments& arguments, std::size_t fallback);

/// Refuses, before any long work, an output that cannot be written or that would replace another
/// of the files named, and standard input given twice.
void require_usable_files(const Arguments& arguments, const std::vector<std::string>& outputs,
                          const std::vector<std::string>& inputs);

/// --jobs, --shard and --state.
Options long_run_options();
RunOptions run_options_of(const Arguments& arguments, const Stop& stop, ProgressBar& bar);

/// Runs the plan under those options, with a progress bar, until it ends or is interrupted.
RunState run_with_progress(const Plan& plan, const Arguments& arguments, const Stop& stop);

}  // namespace tfvs::cli
