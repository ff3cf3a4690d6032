#pragma once

// The options that several commands share, and the functions that read their values.

#include <string>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/core/digraph_class.hpp"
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

/// Checks the files of a command before any long work starts. `outputs` and `inputs` are the names
/// of options. Throws InputError if an output cannot be written or would overwrite another of these
/// files, or if two inputs are standard input.
void require_usable_files(const Arguments& arguments, const std::vector<std::string>& outputs,
                          const std::vector<std::string>& inputs);

/// Prints the report, writes the files for --report and --junit, and returns the exit status.
int present(const report::Report& report, const Arguments& arguments);

/// The flag --class of the commands that take statements or invariants.
Option class_option();
/// The class that --class names, or else that of tournaments.
DigraphClass class_of(const Arguments& arguments);

}  // namespace tfvs::cli
