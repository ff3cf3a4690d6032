#pragma once

// What the commands that run a sweep share.

#include "tfvs/cli/common_options.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::cli {

using statement::Statement;

Option where_option();
Option input_option();
Option symmetry_option();
/// --jobs, --shard and --state.
Options long_run_options();
/// --define, --explain, --no-plan, --time-limit, --json and the long_run_options().
Options sweep_options();

/// The names that statements can use, as a paragraph of the help.
std::string language_help();

statement::Definitions definitions_of(const Arguments& arguments);

/// The statement that was given as the option `name`, with the definitions that it may use.
statement::StatementText statement_text_of(const Arguments& arguments, const std::string& name);

/// The scope that --where, --free, --strong, --max-order, --input, --symmetry and --no-plan give.
verify::Scope scope_of(const Arguments& arguments);

/// The listing that --count, --format and --state ask for.
verify::ListingOptions listing_options_of(const Arguments& arguments);

/// The sampling that --weightings and --seed ask for.
verify::Sampling sampling_of(const Arguments& arguments, std::size_t default_weightings);

/// The report that --json, --format and --check ask for.
report::ReportOptions report_options_of(const Arguments& arguments);

/// Runs the sweep under --jobs, --shard and --state, with a progress bar.
verify::RunState run_with_progress(const verify::Sweep& sweep, const Arguments& arguments,
                                   const Stop& stop);

/// Runs the sweep and presents its report or, for --explain, only its plan. Returns the exit
/// status.
int answer(const verify::Sweep& sweep, const Arguments& arguments);

}  // namespace tfvs::cli
