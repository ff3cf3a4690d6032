#include "tfvs/io/tables/inference/match_table.hpp"

#include <algorithm>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

void add_cell(ColumnProfile& profile, std::string_view cell, std::size_t rows_before,
              std::optional<std::uint64_t>& first_index, const Columns& wanted) {
  const auto natural = parse_natural(cell.ends_with(".0") ? cell.substr(0, cell.size() - 2) : cell);
  if (rows_before == 0) first_index = natural;
  profile.is_index =
      profile.is_index && first_index && *first_index <= 1 && natural == *first_index + rows_before;
  if (!natural &&
      (cell.empty() || (cell.size() <= 4 && wanted.missing.empty() && means_nobody(cell))))
    return;
  ++profile.filled;
  profile.bracketed += cell.ends_with(')') ? 1U : 0U;
  if (natural || is_number(cell)) {
    ++profile.numbers;
    profile.shares +=
        !natural && (cell.starts_with("0.") || cell.starts_with("0,") || cell[0] == '.') ? 1U : 0U;
    profile.naturals += natural ? 1U : 0U;
  } else if (is_date(cell)) {
    ++profile.dates;
  } else if (is_score(cell)) {
    ++profile.scores;
  }
  if (!profile.has_few_values || std::ranges::find(profile.values, cell) != profile.values.end())
    return;
  profile.has_few_values = profile.values.size() < ColumnProfile::max_values;
  profile.values.emplace_back(cell);
}

}  // namespace

bool ColumnProfile::holds_truths() const {
  return filled > 0 && has_few_values && std::ranges::all_of(values, [](const std::string& cell) {
           return truth_in(cell).has_value();
         });
}

MatchTable::MatchTable(const Table& table, Heading heading)
    : table_(table), heading_(std::move(heading)), pairs_(paired_columns(header())) {
  std::size_t width = header().width();
  for (const TableRow& row : std::span(table.sample()).subspan(heading_.first_result)) {
    if (row.filled() < 2 || repeats_header(row)) continue;
    sample_.push_back(row);
    const std::size_t cells = (has_header() ? header() : sample_.front()).cells.size();
    width = std::max(width, std::min(row.width(), cells));
  }
  profiles_.resize(width);
  is_ignored_.resize(width);
  for (const std::string& name : wanted().ignored) is_ignored_[names().column_named(name)] = true;
  std::erase_if(pairs_, [&](const ColumnPair& pair) {
    return is_ignored(pair.first) || is_ignored(pair.second);
  });
  profile_columns();
}

void MatchTable::profile_columns() {
  std::vector<std::optional<std::uint64_t>> first_indices(width());
  std::size_t rows = 0;
  const auto add_row = [&](const TableRow& row) {
    if (row.filled() < 2 || repeats_header(row)) return;
    for (std::size_t column = 0; column < std::min(width(), row.cells.size()); ++column)
      add_cell(profiles_[column], row[column], rows, first_indices[column], wanted());
    ++rows;
  };
  // Two columns can only be the sides, and the sample says enough about those.
  if (width() > 2) {
    for_each_row(add_row);
  } else {
    std::ranges::for_each(sample_, add_row);
  }
  for (std::size_t column = 0; column < width(); ++column)
    profiles_[column].role = role_of(header()[column]);
  // In "0 -> 1" above "1 -> 2", the first column counts up only by chance.
  if (width() > 2 && !has_header() && profiles_[1].values.size() == 1 &&
      profiles_[2].holds_numbers())
    profiles_[0].is_index = false;
}

std::size_t MatchTable::top_line() const {
  if (has_header()) return header().line;
  return table_.sample().empty() ? 0 : table_.sample().front().line;
}

bool MatchTable::mostly(std::size_t column,
                        const std::function<bool(const TableRow&)>& test) const {
  long lead = 0;
  for (const TableRow& row : sample_) {
    if (!row[column].empty()) lead += test(row) ? 1 : -1;
  }
  return lead > 0;
}

// Files that were joined repeat their header.
bool MatchTable::repeats_header(const TableRow& row) const {
  const std::vector<std::string_view>& words = header().cells;
  // Under the numbers that pandas gives to columns, 0,1 is a result.
  return !words.empty() && !parse_natural(words.back()) &&
         (row.cells == words ||
          (words[0].empty() && std::ranges::equal(row.cells, std::span(words).subspan(1))));
}

}  // namespace tfvs::io
