#pragma once

// The reports of the commands that sweep or search. docs/commands.md lists their JSON keys.

#include "tfvs/report/claims.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/report/report.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs::report {

using verify::RunExtent;
using verify::RunState;

struct ReportOptions {
  bool json = false;
  /// The value of --format, or empty.
  std::string format{};
  /// How the program was called, for the commands that a report suggests.
  std::string program = "tfvs";
  /// For a catalogue: the tournaments to compare it with, in place of listing it.
  std::optional<std::vector<SmallTournament>> expected{};
  /// For a solver that failed: the file that holds the input, if it was saved.
  std::string saved_file{};
  /// For an estimate: the number of cores at hand.
  std::size_t jobs = 1;
};

/// The report of any run, be it fresh, resumed, merged or a sample.
Report report_of(const RunState& state, const ReportOptions& options);

/// One for each row of the run.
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
Report minimal_report(const RunState& state, const ReportOptions& options);
Report estimate_report(const verify::Estimate& estimate, const ReportOptions& options);
Report family_report(const std::string& name, const std::vector<SmallTournament>& members,
                     const ReportOptions& options);

/// For --explain: what the run would prune, what it would filter, and which methods would
/// search.
Report plan_report(const verify::Outline& outline, const ReportOptions& options);

struct ProofNote {
  std::string text;
  bool is_about_missing_files;
};

/// For --proof-dir: sentences on which of the settled orders have a proof in `folder`, and on how
/// to get the others.
std::vector<ProofNote> proof_notes(const RunState& state, const std::string& folder);

/// What to say early in a run that will take so many seconds.
std::string long_run_warning(double seconds, const verify::RunOptions& run);

/// For `verify --list`.
Report claim_list(const std::vector<verify::ClaimHeading>& claims, const ReportOptions& options);

}  // namespace tfvs::report
