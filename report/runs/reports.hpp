#pragma once

// Turns the results of commands such as survey, conjecture and find into what they print.
// docs/commands.md lists the JSON keys.

#include "tfvs/report/claims.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::report {

using verify::RunExtent;
using verify::RunState;

struct ReportOptions {
  bool json = false;
  /// The value of --format, or empty if that flag was not given.
  std::string format{};
  /// The name by which tfvs was called. A report uses it in the commands that it suggests.
  std::string program = "tfvs";
  /// The digraphs in FILE, for `tfvs catalogue --check FILE`. If they are set, the report compares
  /// them with the digraphs that the command found, instead of listing those.
  std::optional<std::vector<SmallDigraph>> expected{};
  /// The file in which `certify` saved the input on which a solver failed. Empty if there is none.
  std::string saved_file{};
  /// The number of cores for which --estimate works out the waiting time.
  std::size_t jobs = 1;
};

/// What to print for the results in `state`, whichever command made them. The run may be fresh,
/// resumed, merged from several machines, or only sampled for an estimate.
Report report_of(const RunState& state, const ReportOptions& options);

/// The verdict (holds, refuted or undecided) on each claim or statement that the run checked.
std::vector<Verdict> verdicts_of(const RunState& state);

inline Outcome outcome_of(Status status) {
  if (status == Status::undecided) return Outcome::undecided;
  return status == Status::holds ? Outcome::done : Outcome::failed;
}

Report claims_report(const ClaimVerdicts& claims, const ReportOptions& options);
Report conjecture_report(const Verdict& verdict, const ReportOptions& options);
Report find_report(const RunState& state, const ReportOptions& options);
Report certification_report(const RunState& state, const ReportOptions& options);
Report survey_report(const RunState& state, const ReportOptions& options);
Report survey_each_report(const RunState& state, const ReportOptions& options);
Report minimal_report(const RunState& state, const ReportOptions& options);
Report estimate_report(const verify::Estimate& estimate, DigraphClass kind,
                       const ReportOptions& options);
/// Lists a family that was generated from its rule, or one whose `members` were given as a list.
Report family_report(const RunState& state, const ReportOptions& options);
Report family_report(const std::string& name, const std::vector<SmallDigraph>& members,
                     DigraphClass kind, const ReportOptions& options);

/// A function that is given output a few whole lines at a time.
using Stream = std::function<void(std::string_view)>;

/// Returns a function that formats the output of `tfvs survey --each` while the command runs. The
/// function converts tab-separated lines to CSV or JSON, and passes them to `print`. Returns null
/// if `options` ask for text or LaTeX, which can be printed only once all lines are known.
Stream stream_of_rows(const std::vector<std::string>& expressions, const ReportOptions& options,
                      const Stream& print);

/// Returns the text of --explain, which describes a run before it starts: which of the user's
/// conditions let the generator skip digraphs, which are tested on each digraph, and which search
/// methods would be used.
Report plan_report(const verify::Outline& outline, const ReportOptions& options);

struct ProofNote {
  std::string text;
  bool is_about_missing_files;
};

/// The notes that a run with --proof-dir prints. They say which numbers of vertices have a proof
/// file in `folder`, and how to get the missing proofs.
std::vector<ProofNote> proof_notes(const RunState& state, const std::string& folder);

/// The warning to print early in a run that is expected to take `seconds` on the threads it has.
std::string long_run_warning(double seconds, const verify::RunOptions& run);

/// What `tfvs verify --list` prints: the name, place and statement of each claim.
Report claim_list(const std::vector<verify::ClaimHeading>& claims, const ReportOptions& options);

}  // namespace tfvs::report
