#include "tfvs/io/tables/text/table.hpp"

#include <algorithm>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/sample.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

bool is_title(const TableRow& row, std::size_t usual_cells) {
  if (row.filled() == 1) return !is_number(row.first_filled());
  return row.cells.size() + 1 < usual_cells && !is_number(row[0]);
}

// As SNAP and KONECT say it.
bool says_undirected(std::string_view comment) {
  const std::string text = ascii_lower(comment);
  return text.starts_with("% sym ") || text.starts_with("# undirected") ||
         text.starts_with("% undirected");
}

}  // namespace

Table::Table(const Source& source, bool is_json) : source_(source) {
  if (is_json || looks_like_json(source.text)) {
    sample_json();
  } else {
    sample_text();
  }
}

void Table::sample_json() {
  json_ = json_rows(source_);
  marks_are_data_ = true;
  undirected_line_ = json_.is_undirected ? 1 : 0;
  Sample sample = sample_of(json_.csv, {.delimiter = ','});
  store_ = std::move(sample.store);
  sample_is_all_ = sample.is_all;
  if (has_keys())
    sample_.push_back({json_.lines.front(), {json_.header.begin(), json_.header.end()}});
  Splitter records(json_.csv, ',');
  for (std::size_t i = 0, kept = 0; kept < sample.rows.size() && records.next_line(); ++i) {
    if (records.cut().width() == 0) continue;
    TableRow& row = sample_.emplace_back(std::move(sample.rows[kept++]));
    row.line = json_.lines[i];
    row.cells.resize(std::max(row.cells.size(), json_.header.size()));
  }
}

void Table::sample_text() {
  Sample sample = sample_of(source_.text, source_.options.dialect);
  store_ = std::move(sample.store);
  delimiter_ = sample.delimiter;
  sample_is_all_ = sample.is_all;
  const auto marked = std::ranges::count_if(
      sample.rows, [](const TableRow& row) { return has_comment_mark(row[0]); });
  marks_are_data_ = sample.marks_are_data ||
                    (has_delimiter() && 2 * static_cast<std::size_t>(marked) > sample.rows.size());
  const auto body = std::ranges::find_if_not(
      sample.rows, [&](const TableRow& row) { return is_title(row, sample.usual_cells); });
  titles_.assign(sample.rows.begin(), body);
  sample_.assign(body, sample.rows.end());
  const auto is_empty_column = [&](std::size_t column) {
    return std::ranges::all_of(sample_, [&](const TableRow& row) { return row[column].empty(); });
  };
  while (!sample_.empty() && sample_is_all_ && is_empty_column(empty_columns_)) ++empty_columns_;
  for (TableRow& row : sample_)
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(empty_columns_));
  if (!sample_.empty()) look_at_comments(sample_.front().cells.size());
}

void Table::look_at_comments(std::size_t width) {
  std::string_view last;
  std::size_t last_line = 0;
  for (Lines lines(source_.text); lines.next() && lines.number() < sample_.front().line;) {
    if (!has_comment_mark(lines.text())) continue;
    if (says_undirected(lines.text())) undirected_line_ = lines.number();
    const std::size_t text = lines.text().find_first_not_of("#% -=\t");
    if (text == std::string_view::npos) continue;
    last = lines.text().substr(text);
    last_line = lines.number();
  }
  for (const char delimiter : {delimiter_, ',', ' '}) {
    Splitter splitter(last, delimiter);
    if (!splitter.next_line() || splitter.cut().cells.size() != width) continue;
    commented_header_ = store_.keep(splitter.cut());
    commented_header_->line = last_line;
    return;
  }
}

bool Table::may_be_comment(const TableRow& row) const {
  return has_comment_mark(row[0]) && !marks_are_data_ && !source_.options.dialect.has_comments &&
         row[0] != "#N/A" && !row.is_first_quoted;
}

SkippedLines Table::for_each_row(std::size_t first,
                                 const std::function<void(const TableRow&)>& visit) const {
  const std::string_view text = is_json() ? json_.csv : source_.text;
  const Dialect dialect = is_json() ? Dialect{.has_comments = false} : source_.options.dialect;
  if (has_keys() && first == 0) visit(sample_.front());
  SkippedLines comments;
  std::size_t above = has_keys() ? std::max<std::size_t>(first, 1) - 1 : titles_.size() + first;
  std::size_t records = 0;
  ReadProgress pass(source_.options, text);
  Splitter splitter(text, delimiter_);
  while (splitter.next_line()) {
    pass.reach(splitter.line().data());
    if (is_comment(splitter.line(), delimiter_, marks_are_data_, dialect)) {
      comments.add(splitter.number(), splitter.line());
      continue;
    }
    TableRow& row = splitter.cut();
    if (is_json()) {
      row.line = json_.lines.at(records++);
      row.cells.resize(std::max(row.cells.size(), json_.header.size()));
    }
    if (row.width() == 0 || (above > 0 && above-- > 0)) continue;
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(empty_columns_));
    visit(row);
  }
  if (splitter.unclosed() != 0)
    source_.fail(splitter.unclosed(), "a quotation mark opens here and is never closed");
  return comments;
}

void Table::note_titles(std::size_t first) const {
  SkippedLines skipped;
  for (const TableRow& row : titles_) skipped.add(row.line, row.first_filled());
  for (std::size_t i = 0; i < first; ++i) skipped.add(sample_[i].line, sample_[i].first_filled());
  skipped.tell(source_, "as a title");
}

}  // namespace tfvs::io
