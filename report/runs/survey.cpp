#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "tfvs/report/formats/csv.hpp"
#include "tfvs/report/formats/latex.hpp"
#include "tfvs/report/pages/survey_page.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {
namespace {

constexpr std::size_t max_values_in_text = 8;
constexpr std::size_t max_values_in_latex = 10;

std::string csv_rows(const Distribution& one, const RunExtent& extent) {
  std::string text;
  for (const auto& [value, count, digraph6] : one.entries) {
    text += fmt::format("{},{},{},{},{},{}\n", one.order, csv_cell(one.expression), value, count,
                        digraph6, one.finished && extent.is_whole);
  }
  return text;
}

Json distribution_json(const Distribution& one, const Verdict& verdict) {
  const RunExtent& extent = verdict.extent;
  std::vector<Json::Member> counts;
  counts.reserve(one.entries.size());
  for (const auto& entry : one.entries) counts.push_back({entry.value, entry.count});
  const bool none = one.entries.empty();
  std::vector<Json::Member> keys{{"order", one.order},
                                 {"expression", one.expression},
                                 {"tournaments", one.tournaments},
                                 {"counts", Json::object(counts)},
                                 {"min", none ? Json() : one.entries.front().value},
                                 {"max", none ? Json() : one.entries.back().value},
                                 {"min_witness", none ? Json() : one.entries.front().digraph6},
                                 {"max_witness", none ? Json() : one.entries.back().digraph6},
                                 {"complete", one.finished && extent.is_whole},
                                 {"dies_out_at", extent.dies_at}};
  if (verdict.is_beyond_enumeration() && verdict.ruled_out.contains(one.order))
    keys.push_back({"method", name_of(verdict.ruled_out.at(one.order))});
  return object_with_scope(std::move(keys), extent);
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

std::string text_table(const std::vector<Distribution>& by_order, const RunExtent& extent) {
  const std::string members = member_noun(extent.kind) + "s";
  std::vector<std::vector<std::string>> rows{
      {"order", members, "min", "max", "max at", "value: " + members}};
  for (const Distribution& one : by_order) rows.push_back(text_row(one));
  return io::printable(by_order[0].expression) + where_clause(extent) + "\n" +
         aligned(rows, ">>>><<");
}

// The values that occur on any order, from the least to the greatest.
std::vector<std::string> values_in(const std::vector<Distribution>& by_order) {
  std::map<Rational, std::string> sorted;
  for (const Distribution& one : by_order) {
    for (const auto& entry : one.entries) {
      const bool is_truth = entry.value == "true" || entry.value == "false";
      sorted[is_truth ? Rational(entry.value == "true" ? 1 : 0) : Rational(entry.value)] =
          entry.value;
    }
  }
  std::vector<std::string> values;
  values.reserve(sorted.size());
  for (const auto& [number, text] : sorted) values.push_back(text);
  return values;
}

// Each value gets a column of counts, unless the columns would not fit a page.
std::string latex_counts(const std::vector<Distribution>& by_order, const RunExtent& extent) {
  const std::vector<std::string> values = values_in(by_order);
  const bool shows_counts = !values.empty() && values.size() <= max_values_in_latex;
  std::vector<std::string> heading{"order", member_noun(extent.kind) + "s"};
  for (const std::string& value : shows_counts ? values : std::vector<std::string>{"min", "max"})
    heading.push_back(latex_value(value));
  std::vector<std::vector<std::string>> rows;
  for (const Distribution& one : by_order) {
    auto& row = rows.emplace_back(heading.size());
    row[0] = std::to_string(one.order) + (one.finished ? "" : " (unfinished)");
    row[1] = io::with_commas(one.tournaments);
    for (std::size_t i = 0; shows_counts && i < values.size(); ++i) {
      const auto entry = std::ranges::find(one.entries, values[i], &Distribution::Entry::value);
      row[2 + i] = io::with_commas(entry == one.entries.end() ? 0 : entry->count);
    }
    if (shows_counts || one.entries.empty()) continue;
    row[2] = latex_value(one.entries.front().value);
    row[3] = latex_value(one.entries.back().value);
  }
  const std::string& expression = by_order[0].expression;
  return (extent.where.empty() ? "" : latex_comment(expression + where_clause(extent))) +
         latex_table(std::string(heading.size(), 'r'), {{"", "", latex_code(expression)}, heading},
                     rows);
}

// A table for each expression, and then the remarks.
std::string tables_of(const Survey& survey, bool is_latex) {
  std::string text;
  for (const auto& by_order : survey.distributions) {
    if (by_order.empty()) continue;
    text += (text.empty() ? "" : "\n") +
            (is_latex ? latex_counts : text_table)(by_order, survey.extent);
  }
  for (const std::string& remark : survey.remarks)
    text += is_latex ? latex_comment(remark) : remark + "\n";
  return text;
}

// Takes the orders that have no tournament out of the tables, and names them in one remark.
void gather_empty_orders(Survey& survey) {
  const auto is_empty = [](const Distribution& one) { return one.finished && one.entries.empty(); };
  std::vector<std::size_t> orders;
  for (const Distribution& one : survey.distributions.at(0)) {
    if (is_empty(one)) orders.push_back(one.order);
  }
  if (orders.empty()) return;
  for (auto& by_order : survey.distributions) std::erase_if(by_order, is_empty);
  survey.remarks.push_back(
      fmt::format("Orders with no such {}{}: {}.", member_noun(survey.extent.kind),
                  survey.extent.is_whole ? "" : " in this shard", orders_text(orders)));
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
  const Verdict verdict = verdict_of(state);
  Survey survey{verdict.extent};
  for (std::size_t row = 0; row < state.tally.size(); ++row)
    survey.distributions.push_back(distributions_of(state, row, survey.extent));
  const RunExtent& extent = survey.extent;
  std::vector<Distribution> all;
  for (const auto& of_expression : survey.distributions)
    all.insert(all.end(), of_expression.begin(), of_expression.end());
  std::ranges::stable_sort(all, {}, &Distribution::order);
  const bool met = std::ranges::any_of(all, &Distribution::tournaments);
  const std::string remark = survey_remark(extent, met);
  gather_empty_orders(survey);
  if (!remark.empty()) survey.remarks.push_back(remark);

  Report report{.outcome = met && extent.finished ? Outcome::done : Outcome::undecided,
                .page = [=] { return survey_page(survey); }};
  const bool is_latex = options.format == "latex";
  if (!remark.empty() && (options.json || is_latex || options.format == "csv"))
    report.notes = {remark};
  if (!options.json && options.format != "csv") {
    report.text = tables_of(survey, is_latex);
    return report;
  }
  if (!options.json) report.text = "order,expression,value,tournaments,witness,complete\n";
  for (const Distribution& one : all)
    report.text += options.json ? distribution_json(one, verdict).line() : csv_rows(one, extent);
  return report;
}

}  // namespace tfvs::report
