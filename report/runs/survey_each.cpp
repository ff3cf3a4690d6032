// The table of `survey --each`, with a row for each tournament and a column for each expression.

#include <algorithm>
#include <utility>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/report/formats/csv.hpp"
#include "tfvs/report/formats/latex.hpp"
#include "tfvs/report/runs/phrases.hpp"
#include "tfvs/report/runs/reports.hpp"

namespace tfvs::report {
namespace {

using Cells = std::vector<std::string>;

// Each line has a tournament's digraph6, and then a tab and a value for each expression.
void add_cells_of(std::string_view lines, std::vector<Cells>& rows) {
  for (io::Lines line(lines); line.next();) {
    Cells& cells = rows.emplace_back(1);
    for (const char c : line.text()) c == '\t' ? cells.emplace_back() : cells.back() += c;
  }
}

std::string json_row(const Cells& expressions, const Cells& cells) {
  std::vector<Json::Member> values;
  values.reserve(expressions.size());
  for (std::size_t i = 0; i < expressions.size(); ++i) {
    if (std::ranges::count(values, expressions[i], &Json::Member::key) == 0)
      values.push_back({expressions[i], cells.at(i + 1)});
  }
  return Json::object({{"digraph6", cells[0]},
                       {"order", io::parse_member(cells[0]).order()},
                       {"values", Json::object(values)}})
      .line();
}

std::string csv_heading(const Cells& expressions) {
  std::string text = "digraph6";
  for (const std::string& expression : expressions) text += "," + csv_cell(expression);
  return text + "\n";
}

// Only a set needs quotation marks. A negative number must not be guarded as if it were a formula.
std::string csv_row(const Cells& cells) {
  std::string text;
  for (const std::string& cell : cells)
    text += (text.empty() ? "" : ",") + (cell.starts_with('{') ? csv_cell(cell) : cell);
  return text + "\n";
}

// Numbers and truths stand to the right of their column, and digraph6 and sets to the left.
std::string sides_of(const Cells& first_row, char left, char right) {
  std::string sides(1, left);
  for (std::size_t i = 1; i < first_row.size(); ++i)
    sides += first_row[i].starts_with('{') ? left : right;
  return sides;
}

std::string text_of_rows(const Cells& expressions, std::vector<Cells> rows) {
  const std::string sides = sides_of(rows.front(), '<', '>');
  Cells& heading = *rows.emplace(rows.begin(), Cells{"digraph6"});
  for (const std::string& expression : expressions) heading.push_back(io::printable(expression));
  return aligned(rows, sides);
}

std::string latex_of_rows(const Cells& expressions, std::vector<Cells> rows) {
  const std::string sides = sides_of(rows.front(), 'l', 'r');
  Cells heading{"digraph6"};
  std::ranges::transform(expressions, std::back_inserter(heading), latex_code);
  for (Cells& cells : rows) {
    cells[0] = latex_code(cells[0]);
    std::transform(cells.begin() + 1, cells.end(), cells.begin() + 1, latex_value);
  }
  return latex_table(sides, {heading}, rows);
}

}  // namespace

Stream stream_of_rows(const Cells& expressions, const ReportOptions& options, const Stream& print) {
  if (!options.json && options.format != "csv") return nullptr;
  // Copies of the function share the heading, so that it is printed once.
  const auto heading = std::make_shared<std::string>(options.json ? "" : csv_heading(expressions));
  return [=, is_json = options.json](std::string_view lines) {
    std::vector<Cells> rows;
    add_cells_of(lines, rows);
    std::string text = std::exchange(*heading, {});
    for (const Cells& cells : rows) text += is_json ? json_row(expressions, cells) : csv_row(cells);
    print(text);
  };
}

Report survey_each_report(const RunState& state, const ReportOptions& options) {
  const RunExtent extent = verdict_of(state).extent;
  const bool has_rows = state.census().has_met_conditions();
  const std::string remark = survey_remark(extent, has_rows);
  Report report{.outcome = has_rows && extent.finished ? Outcome::done : Outcome::undecided};
  if (!remark.empty()) report.notes = {remark};
  Cells expressions;
  for (const verify::RowDescription& row : state.description.rows)
    expressions.push_back(row.claim.statement);

  // The state has no lines if they were printed as they came.
  const Stream stream =
      stream_of_rows(expressions, options, [&](std::string_view text) { report.text += text; });
  std::vector<Cells> rows;
  for (const auto& [piece, lines] : state.census().lines)
    stream ? stream(lines) : add_cells_of(lines, rows);
  if (stream && !has_rows && extent.finished) stream("");
  if (rows.empty()) return report;
  if (options.format != "latex") {
    report.text = text_of_rows(expressions, std::move(rows));
    return report;
  }
  if (!extent.where.empty()) report.text = latex_comment("where " + extent.where);
  report.text += latex_of_rows(expressions, std::move(rows));
  if (!remark.empty()) report.text += latex_comment(remark);
  return report;
}

}  // namespace tfvs::report
