#include "tfvs/report/runs/reports.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/verify/paper/verification.hpp"

namespace tfvs::report {
namespace {

Report listing_report(const RunState& state, const ReportOptions& options) {
  const bool counts =
      std::get<verify::ListingRun>(state.description.kind).output == verify::ListingOutput::count;
  if (options.json && !counts) throw InputError("--json needs --count");
  const Verdict verdict = verdict_of(state);
  const RunExtent& extent = verdict.extent;
  const mpz_class count = verdict.tournaments.value();
  Report report{.outcome = extent.finished ? Outcome::done : Outcome::undecided};
  for (const auto& [piece, text] : state.census().lines) report.text += text;
  if (options.json) {
    std::vector<Json::Member> keys{{"count", extent.finished ? Json(count) : Json()}};
    if (extent.is_generated) keys.insert(keys.begin(), {"order", extent.max_order});
    if (extent.dies_at) keys.push_back({"dies_out_at", extent.dies_at});
    if (verdict.is_beyond_enumeration())
      keys.push_back({"methods", methods_json(verdict.ruled_out)});
    if (shares_may_overlap(state)) keys.push_back({"overlaps_other_shards", true});
    report.text = object_with_scope(keys, extent).line();
  } else if (counts && extent.finished) {
    report.text = count.get_str() + "\n";
  }
  if (extent.dies_at) report.notes.push_back(extinction(extent));
  if (extent.symmetry) report.notes.push_back(restriction(extent.symmetry));
  if (!extent.finished) {
    report.notes.push_back(std::string("stopped before the end, so the ") +
                           (counts ? "count is undecided" : "list is not complete"));
  }
  return report;
}

// The class of all digraphs that the run meets.
DigraphClass class_of_rows(const verify::RunDescription& run) {
  if (const auto* certify = std::get_if<verify::CertifyRun>(&run.kind)) return certify->takes;
  const auto is_as_first = [&](const auto& row) { return row.kind == run.rows[0].kind; };
  const bool has_one_class =
      !run.is<verify::ClaimsRun>() || std::ranges::all_of(run.rows, is_as_first);
  return has_one_class ? run.rows.at(0).kind : DigraphClass::digraph;
}

// For each kind of run that lists, counts or surveys tournaments.
Report report_of_list(const RunState& state, const ReportOptions& options) {
  const verify::RunDescription& run = state.description;
  Report report = run.is<verify::SurveyRun>()       ? survey_report(state, options)
                  : run.is<verify::SurveyEachRun>() ? survey_each_report(state, options)
                  : run.is<verify::CatalogueRun>()  ? minimal_report(state, options)
                  : run.is<verify::FamilyRun>()     ? family_report(state, options)
                                                    : listing_report(state, options);
  std::vector<std::string> notes = reasons_for_giving_up(state);
  if (std::string methods = methods_of_list(state); !methods.empty())
    notes.insert(notes.begin(), std::move(methods));
  report.notes.insert(report.notes.begin(), notes.begin(), notes.end());
  return report;
}

Report verification_report(const RunState& state, const ReportOptions& options) {
  ClaimVerdicts claims{verdicts_of(state), state.shard, state.finished()};
  const bool is_built_in = state.description.is<verify::PaperRun>();
  const bool has_other_class = std::ranges::any_of(
      state.description.rows, [](const auto& row) { return row.kind != DigraphClass::tournament; });
  if (!is_built_in)
    claims.title = fmt::format("Claims about {}, checked by machine",
                               has_other_class ? "digraphs" : "tournaments");
  Report report = claims_report(claims, options);
  for (std::size_t row = 0; is_built_in && row < claims.verdicts.size(); ++row) {
    const Verdict& verdict = claims.verdicts[row];
    const std::uint64_t taken = state.evidence(row).tournaments;
    if (!verdict.extent.is_complete() || taken >= state.input_size) continue;
    report.notes.push_back(fmt::format(
        "{} does not apply to {} of the {} given", verdict.claim.name, state.input_size - taken,
        counted_members(state.input_size, DigraphClass::tournament)));
  }
  return report;
}

}  // namespace

std::vector<Verdict> verdicts_of(const RunState& state) {
  const auto read =
      state.description.is<verify::PaperRun>() ? verify::paper_verdict : verify::verdict_of;
  std::vector<Verdict> verdicts;
  for (std::size_t row = 0; row < state.tally.size(); ++row) verdicts.push_back(read(state, row));
  return verdicts;
}

Report report_of(const RunState& state, const ReportOptions& options) {
  const verify::RunDescription& run = state.description;
  if (state.estimate) return estimate_report(*state.estimate, class_of_rows(run), options);
  if (run.is<verify::CertifyRun>()) return certification_report(state, options);
  if (run.is<verify::ConjectureRun>()) return conjecture_report(verdict_of(state), options);
  if (run.is<verify::FindRun>()) return find_report(state, options);
  if (run.lists()) return report_of_list(state, options);
  return verification_report(state, options);
}

}  // namespace tfvs::report
