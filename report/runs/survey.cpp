#include <fmt/format.h>

#include <algorithm>

#include "tfvs/report/formats/csv.hpp"
#include "tfvs/report/pages/survey_page.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {
namespace {

constexpr std::size_t max_values_in_text = 8;

std::string csv_rows(const Distribution& one, const RunExtent& extent) {
  std::string text;
  for (const auto& [value, count, digraph6] : one.entries) {
    text += fmt::format("{},{},{},{},{},{}\n", one.order, csv_cell(one.expression), value, count,
                        digraph6, one.finished && extent.is_whole);
  }
  return text;
}

Json distribution_json(const Distribution& one, const RunExtent& extent) {
  std::vector<Json::Member> counts;
  counts.reserve(one.entries.size());
  for (const auto& entry : one.entries) counts.push_back({entry.value, entry.count});
  const bool none = one.entries.empty();
  return object_with_symmetry({{"order", one.order},
                               {"expression", one.expression},
                               {"tournaments", one.tournaments},
                               {"counts", Json::object(counts)},
                               {"min", none ? Json() : one.entries.front().value},
                               {"max", none ? Json() : one.entries.back().value},
                               {"min_witness", none ? Json() : one.entries.front().digraph6},
                               {"max_witness", none ? Json() : one.entries.back().digraph6},
                               {"complete", one.finished && extent.is_whole},
                               {"dies_out_at", extent.dies_at}},
                              extent);
}

std::vector<std::string> text_row(const Distribution& one) {
  std::vector<std::string> row{
      std::to_string(one.order), io::with_commas(one.tournaments), "", "", "", ""};
  if (!one.entries.empty()) {
    row[2] = one.entries.front().value;
    row[3] = one.entries.back().value;
    row[4] = one.entries.back().digraph6;
  }
  for (const auto& entry : one.entries) {
    row[5] += fmt::format("{}{}: {}", row[5].empty() ? "" : "  ", entry.value,
                          io::with_commas(entry.count));
  }
  if (one.entries.size() > max_values_in_text) {
    row[5] = io::with_commas(one.entries.size()) + " values; --format csv lists them";
  }
  if (!one.finished) row[5] += " (unfinished)";
  return row;
}

std::string text_tables(const Survey& survey) {
  std::string text;
  for (const auto& of_expression : survey.distributions) {
    if (of_expression.empty()) continue;
    std::vector<std::vector<std::string>> rows{
        {"order", "tournaments", "min", "max", "max at", "value: tournaments"}};
    for (const Distribution& one : of_expression) rows.push_back(text_row(one));
    text += (text.empty() ? "" : "\n") + io::printable(of_expression[0].expression) +
            where_clause(survey.extent) + "\n" + aligned(rows, ">>>><<");
  }
  return text;
}

// Each order that the run has reached is listed, also if it has no tournament.
std::vector<Distribution> distributions_of(const RunState& state, std::size_t row,
                                           const RunExtent& extent) {
  std::map<std::size_t, verify::OrderRecord> records = state.census(row).orders;
  for (std::size_t order = extent.min_order;
       extent.is_generated && order <= std::min(extent.max_order, extent.next_order); ++order)
    records[order];
  std::vector<Distribution> by_order;
  for (const auto& [order, record] : records) {
    Distribution& one =
        by_order.emplace_back(Distribution{order, state.description.rows[row].claim.statement});
    one.finished = extent.finished || order < extent.next_order;
    for (const auto& [value, entry] : record.values) {
      one.entries.push_back({statement::text_of(value), entry.count, entry.first.digraph6});
      one.tournaments += entry.count;
    }
  }
  return by_order;
}

}  // namespace

Report survey_report(const RunState& state, const ReportOptions& options) {
  Survey survey{verdict_of(state).extent};
  for (std::size_t row = 0; row < state.tally.size(); ++row)
    survey.distributions.push_back(distributions_of(state, row, survey.extent));
  const RunExtent& extent = survey.extent;
  std::vector<Distribution> all;
  for (const auto& of_expression : survey.distributions)
    all.insert(all.end(), of_expression.begin(), of_expression.end());
  std::ranges::stable_sort(all, {}, &Distribution::order);
  const bool met = std::ranges::any_of(all, &Distribution::tournaments);
  std::string remark = extinction(extent);
  if (!extent.is_whole) remark = "This is one shard alone; `tfvs merge` gives the survey.";
  if (!met)
    remark = "Undecided. " + nothing_met(extent) + (extent.dies_at ? " " + extinction(extent) : "");
  if (!extent.finished) remark = "Undecided. The survey was stopped before its end.";
  if (extent.symmetry) remark += (remark.empty() ? "" : " ") + restriction(extent.symmetry);

  Report report{.outcome = met && extent.finished ? Outcome::done : Outcome::undecided,
                .page = [=] { return survey_page(survey, remark); }};
  if (!options.json && options.format != "csv") {
    report.text = text_tables(survey) + (remark.empty() ? "" : remark + "\n");
    return report;
  }
  if (!options.json) report.text = "order,expression,value,tournaments,witness,complete\n";
  for (const Distribution& one : all)
    report.text += options.json ? distribution_json(one, extent).line() : csv_rows(one, extent);
  if (!remark.empty()) report.notes = {remark};
  return report;
}

}  // namespace tfvs::report
