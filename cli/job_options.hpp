#pragma once

// What the commands that build a job share.

#include "tfvs/cli/common_options.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::cli {

Option where_option();
Option input_option();
Option symmetry_option();
Option define_option();
Option state_option();
/// --method and --proof-dir.
Options search_options();
/// --jobs, --shard, --state and --estimate.
Options long_run_options();
/// --define, --explain, --no-plan, --time-limit, --json and the long_run_options().
Options sweep_options();

/// The names that statements can use, as a paragraph of the help.
std::string language_help();

/// The job of this kind, in which each flag has set the field of its name. A job that `is_searched`
/// may have orders beyond what can be generated.
verify::Job job_of(const Arguments& arguments, verify::Job::Kind kind, bool is_searched = false);

/// The listing that --count and --format ask for.
verify::ListingJob listing_of(const Arguments& arguments);

verify::ProofFolder proof_folder_of(const Arguments& arguments);

/// The report that --json, --format and --check ask for.
report::ReportOptions report_options_of(const Arguments& arguments);

/// Runs the job under --jobs, --shard, --state and --estimate, with its progress on the terminal.
verify::RunState run_with_progress(const verify::Job& job, const Arguments& arguments,
                                   const Stop& stop);

/// Runs the job and presents its report, or else what --explain asks for. `after` may write further
/// files. Returns the exit status.
int answer(verify::Job job, const Arguments& arguments,
           const std::function<void(const verify::RunState&)>& after = {});

}  // namespace tfvs::cli
