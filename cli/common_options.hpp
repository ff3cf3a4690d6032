#pragma once

// Options that several commands share, and what they mean.

#include <string>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/solver/solve.hpp"

namespace tfvs::cli {

inline const Option json_option{"--json", "", "Print JSON, one object on one line"};
inline const Option jobs_option{"--jobs", "J", "Threads (default: all cores)"};
inline const Option seed_option{"--seed", "S", "Seed for everything random (default 0)"};
inline const Option shard_option{"--shard", "I/M", "Do share I of M, counted from 0"};
inline const Option time_limit_option{"--time-limit", "SECONDS",
                                      "Give up as undecided after this long"};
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
