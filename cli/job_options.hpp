#pragma once

// What the commands that build a job share.

#include "tfvs/cli/common_options.hpp"
#include "tfvs/report/runs/reports.hpp"
#include "tfvs/verify/jobs/job.hpp"

namespace tfvs::cli {

inline const Option where_option{"--where", "EXPR", "Only the tournaments of which this is true"};
inline const Option input_option{"--input", "FILE", "Take the tournaments from this file"};
inline const Option symmetry_option{
    "--symmetry", "TYPE",
    "Only those with an automorphism of these cycle lengths, such as 9,9,1; or circulant"};
inline const Option define_option{"--define",
                                  "'NAME(ARGS) = EXPR'",
                                  "Name an expression; may be given many times",
                                  {},
                                  Option::Times::any};
inline const Option state_option{"--state", "DIR", "Record finished work here, and resume from it"};
inline const Options search_options{
    {"--method",
     "M",
     "How to search (default auto)",
     {verify::search_method_names.begin(), verify::search_method_names.end()}},
    {"--proof-dir", "DIR", "Keep each formula that SAT refutes, and its proof"}};
inline const Options long_run_options{
    jobs_option,
    shard_option,
    state_option,
    {"--estimate", "", "Only sample the work, and say how long it would take"}};
inline const Options sweep_options =
    Options{define_option,
            {"--explain", "", "Only print what would be pruned and what filtered"},
            {"--no-plan", "", "Prune nothing, and test the conditions as they are written"},
            time_limit_option,
            json_option} +
    long_run_options;

/// The names that statements can use, as a paragraph of the help.
std::string language_help();

/// The job of this kind, in which each flag has set the field of its name.
verify::Job job_of(const Arguments& arguments, verify::Job::Kind kind);

/// The listing that --count and --format ask for.
verify::ListingJob listing_of(const Arguments& arguments);

/// The report that --json, --format and --check ask for.
report::ReportOptions report_options_of(const Arguments& arguments);

/// The options of a run that the flags give. While the object lives, the run's progress shows on
/// the terminal.
class ShownRun : public verify::RunOptions {
 public:
  ShownRun(const Arguments& arguments, const Stop& limit, bool beside_output = false);

 private:
  ProgressBar bar_;
  std::optional<Stopwatch> stopwatch_;
};

/// Runs the job and presents its report, or else what --explain asks for. `after` may write further
/// files. Returns the exit status.
int answer(verify::Job job, const Arguments& arguments,
           const std::function<void(const verify::RunState&)>& after = {});

}  // namespace tfvs::cli
