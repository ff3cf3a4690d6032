#pragma once

// Options that several commands share, and what they mean.

#include <string>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::cli {

inline const Option json_option{"--json", "", "Print each result as one line of JSON"};
inline const Option jobs_option{"--jobs", "J",
                                "The number of threads (default: one for each core)"};
inline const Option seed_option{"--seed", "S", "The seed for all random choices (default 0)"};
inline const Option shard_option{
    "--shard", "I/M", "Split the work into M shards, and do only shard I (from 0 to M-1)"};
inline const Option time_limit_option{"--time-limit", "SECONDS",
                                      "Stop after this long, and report the result as undecided"};
Option algorithm_option(const std::string& help);

std::size_t jobs_of(const Arguments& arguments);
enumerate::Shard shard_of(const Arguments& arguments, const std::string& flag = "--shard");
Stop with_time_limit(const Stop& stop, const Arguments& arguments);

/// Refuses, before any long work, an output that cannot be written or that would replace another
/// of the files named, and standard input given twice.
void require_usable_files(const Arguments& arguments, const std::vector<std::string>& outputs,
                          const std::vector<std::string>& inputs);

/// Prints the report, writes the files for --report and --junit, and returns the exit status.
int present(const report::Report& report, const Arguments& arguments);

}  // namespace tfvs::cli
