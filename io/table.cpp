#include "tfvs/io/table.hpp"

#include <csv.h>
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>

namespace tfvs {
namespace {

constexpr std::size_t sampled_rows = 200;
constexpr std::size_t sampled_cells = 200'000;

using Visit = std::function<bool(TableRow&)>;

void split_at_spaces(std::string_view text, const Visit& visit) {
  for (Lines lines(text); lines.next();) {
    TableRow row{lines.number()};
    std::string_view rest = lines.text();
    if (rest.find_first_not_of("01") == std::string_view::npos) {
      for (const char digit : rest) row.cells.emplace_back(1, digit);
    } else {
      while (!rest.empty()) row.cells.emplace_back(take_word(rest));
    }
    if (!row.cells.empty() && !visit(row)) return;
  }
}

// Returns the line of a quote that is never closed, or 0. libcsv is fed one line at a time, which
// gives the line numbers and keeps exceptions out of its C frames.
std::size_t split(std::string_view text, char delimiter, const Visit& visit) {
  if (delimiter == ' ') {
    split_at_spaces(text, visit);
    return 0;
  }
  struct Pending {
    TableRow row;
    bool ended = true;
  } pending;
  const auto on_cell = [](void* cell, std::size_t size, void* data) {
    const std::string_view view = size == 0 ? "" : std::string_view(static_cast<char*>(cell), size);
    static_cast<Pending*>(data)->row.cells.emplace_back(trimmed(view));
  };
  const auto on_row = [](int /*terminator*/, void* data) {
    static_cast<Pending*>(data)->ended = true;
  };
  csv_parser parser{};
  csv_init(&parser, CSV_REPALL_NL);
  const std::unique_ptr<csv_parser, void (*)(csv_parser*)> release(&parser, csv_free);
  csv_set_delim(&parser, static_cast<unsigned char>(delimiter));
  csv_set_blk_size(&parser, std::size_t{1} << 16U);
  for (std::size_t line = 1; !text.empty(); ++line) {
    if (std::exchange(pending.ended, false)) {
      pending.row.line = line;
      pending.row.cells.clear();
    }
    const std::size_t end = std::min(text.find('\n'), text.size());
    if (csv_parse(&parser, text.data(), end, on_cell, on_row, &pending) != end ||
        csv_parse(&parser, "\n", 1, on_cell, on_row, &pending) != 1) {
      throw std::bad_alloc();
    }
    text.remove_prefix(std::min(end + 1, text.size()));
    if (pending.ended && pending.row.width() > 0 && !visit(pending.row)) return 0;
  }
  return pending.ended ? 0 : pending.row.line;
}

struct Sample {
  char delimiter = ' ';
  std::vector<TableRow> rows{};
  bool whole = true;
  std::size_t usual_cells = 0;
  /// The share of the rows that split at all, plus the share that split alike.
  double fit = 0;
};

Sample sample_with(std::string_view text, char delimiter) {
  Sample sample{delimiter};
  if (delimiter != ' ' && text.find(delimiter) == std::string_view::npos) return sample;
  std::size_t cells = 0;
  std::map<std::size_t, std::size_t> rows_with;
  split(text, delimiter, [&](const TableRow& row) {
    sample.whole =
        sample.rows.size() < sampled_rows && (cells < sampled_cells || sample.rows.size() < 8);
    if (!sample.whole) return false;
    cells += row.cells.size();
    if (row.cells.size() > 1) ++rows_with[row.cells.size()];
    sample.rows.push_back(row);
    return true;
  });
  std::size_t most = 0;
  std::size_t split_rows = 0;
  for (const auto& [count, rows] : rows_with) {
    split_rows += rows;
    if (rows >= most) sample.usual_cells = count;
    most = std::max(most, rows);
  }
  if (most > 0)
    sample.fit = static_cast<double>(split_rows + most) / static_cast<double>(sample.rows.size());
  return sample;
}

Sample best_sample(std::string_view text) {
  // Excel's way to state the delimiter. Its line then counts as a title.
  if (text.starts_with("sep=") && text.size() > 5 && text[5] == '\n')
    return sample_with(text, text[4]);
  // On a tie the comma loses, since it is the one that also occurs inside names and numbers.
  Sample best;
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    if (Sample sample = sample_with(text, delimiter); sample.fit > best.fit)
      best = std::move(sample);
  }
  constexpr double half_the_rows = 1;
  if (best.fit >= half_the_rows) return best;
  Sample by_spaces = sample_with(text, ' ');
  const bool all_numbers = !by_spaces.rows.empty() && is_number(by_spaces.rows.back().cells.back());
  return best.fit > 0 && !all_numbers ? best : by_spaces;
}

bool is_title(const TableRow& row, std::size_t usual_cells) {
  const auto filled = static_cast<std::size_t>(std::count_if(
      row.cells.begin(), row.cells.end(), [](const std::string& cell) { return !cell.empty(); }));
  if (filled == 1) return !is_number(row[row.width() - 1]);
  return row.cells.size() + 1 < usual_cells && !is_number(row[0]);
}

}  // namespace

std::size_t TableRow::width() const {
  std::size_t width = cells.size();
  while (width > 0 && cells[width - 1].empty()) --width;
  return width;
}

bool is_number(std::string_view cell) {
  return parse_natural(cell) || cell == "½" || parse_decimal(cell);
}

Table::Table(const Source& source) : source_(source) {
  Sample sample = best_sample(source.text);
  delimiter_ = sample.delimiter;
  const auto body =
      std::find_if_not(sample.rows.begin(), sample.rows.end(),
                       [&](const TableRow& row) { return is_title(row, sample.usual_cells); });
  titles_.assign(sample.rows.begin(), body);
  sample_.assign(body, sample.rows.end());
  const auto is_empty_column = [&](std::size_t column) {
    return std::all_of(sample_.begin(), sample_.end(),
                       [&](const TableRow& row) { return row[column].empty(); });
  };
  while (!sample_.empty() && sample.whole && is_empty_column(empty_columns_)) ++empty_columns_;
  for (TableRow& row : sample_) {
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(empty_columns_));
  }
}

void Table::for_each_row(std::size_t first,
                         const std::function<void(const TableRow&)>& visit) const {
  const std::size_t unclosed = split(source_.text, delimiter_, [&](TableRow& row) {
    const bool is_comment = row.cells.size() == 1 && row[0].starts_with('#');
    if (first >= sample_.size() || row.line < sample_[first].line || is_comment) return true;
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(empty_columns_));
    visit(row);
    return true;
  });
  if (unclosed != 0) source_.fail(unclosed, "a quotation mark opens here and is never closed");
}

void Table::note_skipped_lines(std::size_t first) const {
  std::vector<TableRow> skipped = titles_;
  skipped.insert(skipped.end(), sample_.begin(), sample_.begin() + static_cast<long>(first));
  for (const TableRow& row : skipped) {
    const auto text = std::find_if(row.cells.begin(), row.cells.end(),
                                   [](const auto& cell) { return !cell.empty(); });
    source_.note(fmt::format("skipping line {} as a title: {}", row.line, in_quotes(*text)));
  }
}

}  // namespace tfvs
