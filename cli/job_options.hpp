#pragma once

// What the commands that run a sweep share.

#include "tfvs/cli/common_options.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::cli {

using statement::Statement;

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

statement::Definitions definitions_of(const Arguments& arguments);

/// The statement that was given as the option `name`, with the definitions that it may use.
statement::StatementText statement_text_of(const Arguments& arguments, const std::string& name);

/// The scope that --where, --free, --strong, --max-order, --input, --symmetry and --no-plan give.
/// With `is_searched`, the order may be beyond what can be generated.
verify::Scope scope_of(const Arguments& arguments, bool is_searched = false);

/// The range that --orders gives as N or A..B, from 1 to `most`.
std::pair<std::size_t, std::size_t> orders_of(const Arguments& arguments, std::size_t most);

verify::ProofFolder proof_folder_of(const Arguments& arguments);

/// The search that --method and --proof-dir ask for.
verify::SearchOptions search_options_of(const Arguments& arguments);

/// The listing that --count, --format and --state ask for.
verify::ListingOptions listing_options_of(const Arguments& arguments);

/// The sampling that --weightings and --seed ask for.
verify::Sampling sampling_of(const Arguments& arguments, std::size_t default_weightings);

/// The report that --json, --format and --check ask for.
report::ReportOptions report_options_of(const Arguments& arguments);

/// The options of a run that --jobs, --shard and --state give, with its progress on the terminal.
class ShownRun {
 public:
  ShownRun(const std::string& label, const Arguments& arguments, const Stop& stop,
           bool beside_output = false);

  const verify::RunOptions& options() const { return options_; }

 private:
  ProgressBar bar_;
  std::optional<Stopwatch> stopwatch_;
  verify::RunOptions options_;
};

/// Runs the sweep under --jobs, --shard and --state, with a progress bar.
verify::RunState run_with_progress(const verify::Sweep& sweep, const Arguments& arguments,
                                   const Stop& stop);

/// Presents the report of a run, and says which orders have a file in --proof-dir. Returns the exit
/// status.
int present_run(const verify::RunState& state, const report::ReportOptions& options,
                const Arguments& arguments);

/// Prints what --estimate asks for, and returns the exit status.
int present_estimate(const verify::Sweep& sweep, const Arguments& arguments, const Stop& stop);

/// Runs the sweep and presents its report, or else what --explain or --estimate asks for. Returns
/// the exit status.
int answer(const verify::Sweep& sweep, const Arguments& arguments);

/// Like answer(), for a sweep of assertions, whose larger orders are searched.
int answer_with_search(const verify::Sweep& sweep, const Arguments& arguments);

}  // namespace tfvs::cli
