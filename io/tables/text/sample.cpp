#include "tfvs/io/tables/text/sample.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::size_t sampled_rows = 200;
constexpr std::size_t sampled_cells = 200'000;
constexpr std::size_t searched_bytes = std::size_t{4} << 20U;

bool is_marked_name(std::string_view cell) {
  return cell.size() > 1 && has_comment_mark(cell) &&
         std::isalnum(static_cast<unsigned char>(cell[1])) != 0;
}

void measure_fit(Sample& sample) {
  std::map<std::size_t, std::size_t> rows_with;
  for (const TableRow& row : sample.rows) {
    if (row.cells.size() > 1) ++rows_with[row.cells.size()];
  }
  std::size_t most = 0;
  std::size_t split_rows = 0;
  for (const auto& [count, rows] : rows_with) {
    split_rows += rows;
    if (rows >= most) sample.usual_cells = count;
    most = std::max(most, rows);
  }
  if (most > 0)
    sample.fit = static_cast<double>(split_rows + most) / static_cast<double>(sample.rows.size());
}

Sample sample_with(std::string_view text, char delimiter, const Dialect& dialect) {
  Sample sample{delimiter};
  // Two walks: the first only looks for names with marks.
  for (const bool keeps : {false, true}) {
    std::size_t rows = 0;
    std::size_t cells = 0;
    for (Splitter splitter(text, delimiter); splitter.next_line();) {
      if (is_comment(splitter.line(), delimiter, sample.marks_are_data || !keeps, dialect))
        continue;
      const TableRow& row = splitter.cut();
      if (row.width() == 0) continue;
      sample.is_all = rows < sampled_rows && (cells < sampled_cells || rows < 8);
      if (!sample.is_all) break;
      ++rows;
      cells += row.cells.size();
      if (keeps) sample.rows.push_back(sample.store.keep(row));
      sample.marks_are_data |=
          !keeps && row.cells.size() > 1 && is_marked_name(row.cells[1]) && row.cells[1] != "#N/A";
    }
  }
  measure_fit(sample);
  return sample;
}

// Some lines have tabs between their two names, and others spaces.
bool mixes_tabs_and_spaces(const Sample& by_tabs, const Sample& by_spaces) {
  if (by_spaces.fit < 2 || by_spaces.usual_cells != by_tabs.usual_cells) return false;
  std::set<std::string_view> cells;
  for (const TableRow& row : by_tabs.rows) cells.insert(row.cells.begin(), row.cells.end());
  for (std::size_t i = 0; i < std::min(by_tabs.rows.size(), by_spaces.rows.size()); ++i) {
    if (by_tabs.rows[i].cells.size() == by_tabs.usual_cells) continue;
    if (cells.contains(by_spaces.rows[i][0]) || cells.contains(by_spaces.rows[i][1])) return true;
  }
  return false;
}

}  // namespace

bool is_comment(std::string_view line, char delimiter, bool marks_are_data,
                const Dialect& dialect) {
  if (line[0] == ' ') line = trimmed(line);
  // The rule under the header of a Markdown table.
  if (delimiter == '|' && line.find_first_not_of("|-:+ ") == npos && line.find("--") != npos)
    return true;
  if (!has_comment_mark(line) || line.starts_with("#N/A")) return false;
  if (dialect.has_comments) return *dialect.has_comments;
  if (line.size() == 1 || line[1] == ' ' || line[1] == line[0]) return true;
  if (delimiter == ' ') return !marks_are_data || !is_marked_name(line);
  return line.find(delimiter) == npos;
}

Sample sample_of(std::string_view text, const Dialect& dialect) {
  if (dialect.delimiter) return sample_with(text, *dialect.delimiter, dialect);
  // Excel's way to state the delimiter. Its line then counts as a title.
  if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n')
    return sample_with(text, text[4], dialect);
  // On a tie the comma loses, since it is the one that also occurs inside names and numbers.
  Sample best;
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    if (text.substr(0, searched_bytes).find(delimiter) == npos) continue;
    if (Sample sample = sample_with(text, delimiter, dialect); sample.fit > best.fit)
      best = std::move(sample);
  }
  constexpr double half_the_rows = 1;
  if (best.fit == 2 || (best.fit >= half_the_rows && best.delimiter != '\t')) return best;
  Sample by_spaces = sample_with(text, ' ', dialect);
  if (best.fit >= half_the_rows)
    return std::move(mixes_tabs_and_spaces(best, by_spaces) ? by_spaces : best);
  if (by_spaces.rows.empty()) return by_spaces;
  const TableRow& last = by_spaces.rows.back();
  if (by_spaces.fit < half_the_rows && last.cells.size() == 1 &&
      last[0].find_first_not_of("01") == npos)
    return sample_with(text, Splitter::no_delimiter, dialect);
  const bool by_spaces_fits =
      is_number(last.cells.back()) || (by_spaces.fit == 2 && by_spaces.usual_cells <= 3);
  return std::move(best.fit > 0 && !by_spaces_fits ? best : by_spaces);
}

}  // namespace tfvs::io
