#include "tfvs/cli/output/survey_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/cli/command.hpp"
#include "tfvs/cli/output/reach.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/report/pages/survey_page.hpp"
#include "tfvs/report/verdicts.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_values_in_text = 8;

// A spreadsheet would run a cell that begins like a formula.
std::string csv_text(const std::string& text) {
  const std::string shown = printable(text);
  const std::string_view content = trimmed(shown);
  std::string cell =
      !content.empty() && std::string_view("=+-@").find(content[0]) != std::string_view::npos ? "'"
                                                                                              : "";
  for (const char c : shown) cell += c == '"' ? std::string("\"\"") : std::string(1, c);
  return cell.find_first_of("\",; ") == std::string::npos ? cell : "\"" + cell + "\"";
}

std::string csv_table(const Survey& survey) {
  std::string text = "order,expression,value,tournaments,witness,complete\n";
  for (const Distribution* one : by_order(survey)) {
    for (const auto& [value, count, digraph6] : one->entries) {
      text += fmt::format("{},{},{},{},{},{}\n", one->order, csv_text(one->expression), value,
                          count, digraph6, is_complete(*one, survey.extent));
    }
  }
  return text;
}

std::vector<std::string> text_row(const Distribution& one) {
  std::vector<std::string> row{
      std::to_string(one.order), with_commas(one.tournaments), "", "", "", ""};
  if (!one.entries.empty()) {
    row[2] = one.entries.front().value;
    row[3] = one.entries.back().value;
    row[4] = one.entries.back().digraph6;
  }
  for (const auto& entry : one.entries) {
    row[5] +=
        fmt::format("{}{}: {}", row[5].empty() ? "" : "  ", entry.value, with_commas(entry.count));
  }
  if (one.entries.size() > max_values_in_text) {
    row[5] = with_commas(one.entries.size()) + " values; --format csv lists them";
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
    text += (text.empty() ? "" : "\n") + printable(of_expression[0].expression) +
            where_clause(survey.extent) + "\n" + aligned(rows, ">>>><<");
  }
  return text;
}

}  // namespace

int present(const Survey& survey, const Arguments& arguments) {
  const RunExtent& extent = survey.extent;
  const std::vector<const Distribution*> all = by_order(survey);
  const bool met =
      std::ranges::any_of(all, [](const Distribution* one) { return one->tournaments > 0; });
  std::string remark = extinction(extent);
  if (!extent.is_whole) remark = "This is one shard alone; `tfvs merge` gives the survey.";
  if (!met)
    remark = "Undecided. " + nothing_met(extent) + (extent.dies_at ? " " + extinction(extent) : "");
  if (!extent.finished) remark = "Undecided. The survey was stopped before its end.";

  const bool as_text = !arguments.has("--json") && arguments.text("--format") != "csv";
  if (arguments.has("--json")) {
    for (const Distribution* one : all) print(distribution_json(*one, extent).line());
  } else {
    print(as_text ? text_tables(survey) + (remark.empty() ? "" : remark + "\n")
                  : csv_table(survey));
  }
  if (!as_text && !remark.empty()) note(remark);
  if (arguments.has("--report"))
    write_file(arguments.text("--report"), survey_page(survey, remark));
  return met && extent.finished ? exit_done : exit_when_stopped();
}

}  // namespace tfvs::cli
