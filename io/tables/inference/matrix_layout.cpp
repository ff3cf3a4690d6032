#include "tfvs/io/tables/inference/matrix_layout.hpp"

#include <algorithm>
#include <set>

#include "tfvs/io/tables/inference/header_words.hpp"
#include "tfvs/io/tables/inference/match_header.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Rows = std::span<const TableRow>;

bool is_entry(std::string_view cell) {
  return is_number(cell) || is_placeholder(cell) ||
         ((cell.ends_with("½") || cell.starts_with("−")) && points_in(cell)) || cell == "+" ||
         cell == "=";
}

bool is_single_result(std::string_view cell) {
  return outcome_of_entry(cell) != MatchOutcome::unreadable;
}

// A crosstable heads its opponents 1 to n, with any columns before and after them.
std::optional<std::size_t> numbered_opponents(const Table& table) {
  const TableRow& top = table.sample().front();
  const Rows body = Rows(table.sample()).subspan(1);
  const auto first =
      static_cast<std::size_t>(std::ranges::find(top.cells, "1") - top.cells.begin());
  if (!table.sample_is_all() || body.size() < 3 || first == 0 ||
      top[first + body.size()] == std::to_string(body.size() + 1))
    return std::nullopt;
  for (std::size_t i = 0; i < body.size(); ++i) {
    const std::string_view own = body[i][first + i];
    if (parse_natural(top[first + i]) != i + 1 || !(own == "0" || is_placeholder(own)))
      return std::nullopt;
  }
  return first;
}

// The first column before the opponents in which each row has a text of its own.
std::optional<std::size_t> names_before(Rows body, std::size_t opponents) {
  for (std::size_t column = 0; column < opponents; ++column) {
    std::set<std::string_view> names;
    if (std::ranges::all_of(body, [&](const TableRow& row) {
          return !is_entry(row[column]) && names.insert(row[column]).second;
        }))
      return column;
  }
  return std::nullopt;
}

// Whether more of the entries are single results than numbers.
bool has_single_results(Rows body, std::size_t from, std::size_t count) {
  long lead = 0;
  for (const TableRow& row : body) {
    for (std::size_t j = from; j < from + count; ++j)
      lead += is_number(row[j]) ? -1 : is_single_result(row[j]) ? 1 : 0;
  }
  return lead > 0;
}

// Names that are numbers give themselves away by standing in the same order along both edges.
bool has_numbers_for_names(Rows rows) {
  std::set<std::string_view> distinct;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (rows[i][0] != rows[0][i] || !distinct.insert(rows[i][0]).second || rows[i][0].empty())
      return false;
  }
  return rows.size() > 2 && !is_number(rows[0][0]);
}

// As pandas numbers the columns, or R does without a corner cell.
bool counts_up(const TableRow& row, std::size_t from) {
  const std::uint64_t first = parse_natural(row[from]).value_or(2);
  for (std::size_t i = from; i < row.cells.size(); ++i) {
    if (first > 1 || parse_natural(row[i]) != first + i - from) return false;
  }
  return row.cells.size() >= from + 3;
}

// A crosstable may have a rank before its names.
std::optional<std::size_t> label_column(Rows body) {
  for (std::size_t column = 0; column < 3; ++column) {
    const auto is_text = [&](const TableRow& row) { return !is_entry(row[column]); };
    if (column == 0 ? std::ranges::any_of(body, is_text) : std::ranges::all_of(body, is_text))
      return column;
  }
  return std::nullopt;
}

// Two or three columns of numbers are also a list of matches, with or without counts.
bool is_narrow_matrix(const Table& table, std::size_t width) {
  const Rows rows = table.sample();
  std::size_t empty_diagonal = 0;
  for (std::size_t i = 0; i < rows.size(); ++i)
    empty_diagonal += points_in(rows[i][i]).value_or(0) == 0 ? 1U : 0U;
  const bool has_loop = std::ranges::any_of(rows, [](const TableRow& row) {
    return row[0] == row[1] || !is_number(row[0]) || !is_number(row[1]);
  });
  if (rows.size() != width)
    return rows.size() < width && empty_diagonal == rows.size() && width == 3 && has_loop;
  if (empty_diagonal + 1 < width || (width == 2 && empty_diagonal < 2 && !has_loop)) return false;
  const bool is_plain =
      empty_diagonal == width && (width == 3 || !table.has_delimiter() || rows[0][1] == rows[1][0]);
  if (has_loop || is_plain) return true;
  table.source().fail(rows[0].line,
                      "this could be a matrix or a list of matches; choose with --input-format "
                      "matrix or --input-format matches");
}

// Over half of them repeat an earlier one.
bool has_repeated_cells(Rows body, std::size_t column) {
  std::set<std::string_view> distinct;
  for (const TableRow& row : body) distinct.insert(row[column]);
  return 2 * distinct.size() < body.size();
}

// Whether most names of the rows head a column.
bool has_same_names_twice(Rows body, const MatrixLayout& layout) {
  if (!layout.labels || !layout.has_header()) return false;
  const auto spelling = [&](std::string_view name) {
    return layout.has_single_results ? ascii_lower(name) : std::string(name);
  };
  std::set<std::string> columns;
  for (const std::string_view name : layout.header.cells) columns.insert(spelling(name));
  std::set<std::string_view> both;
  for (const TableRow& row : body) {
    if (columns.contains(spelling(row[*layout.labels]))) both.insert(row[*layout.labels]);
  }
  return !both.empty() && 2 * both.size() >= body.size();
}

}  // namespace

bool is_placeholder(std::string_view cell) {
  return cell.empty() || (cell.size() <= 3 && is_among(ascii_lower(cell), words::no_entry));
}

std::optional<Rational> points_in_entry(std::string_view cell) {
  return cell == "+" ? Rational(1) : cell == "=" ? Rational(1, 2) : points_in(cell);
}

MatchOutcome outcome_of_entry(std::string_view cell) {
  if (cell == "W") return MatchOutcome::first_won;
  if (cell == "L") return MatchOutcome::second_won;
  return cell == "D" ? MatchOutcome::draw : outcome_of_score(cell);
}

MatrixLayout layout_of(const Table& table) {
  const Rows rows = table.sample();
  const TableRow& top = rows.front();
  const Rows below = rows.subspan(1);
  const auto opponents =
      table.source().options.dialect.has_header == false ? std::nullopt : numbered_opponents(table);
  if (const auto labels = opponents ? names_before(below, *opponents) : std::nullopt) {
    return {top, labels, top.width() - *labels - 1, opponents,
            has_single_results(below, *opponents, below.size())};
  }
  const bool lacks_corner = !below.empty() && std::ranges::all_of(below, [&](const TableRow& row) {
    return row.cells.size() == top.cells.size() + 1 && !row[0].empty();
  });
  const bool is_numbered =
      has_numbers_for_names(rows) ||
      (counts_up(top, 0) && table.sample_is_all() && below.size() == top.cells.size() &&
       top.cells.size() > 3) ||
      (!is_number(top[0]) && counts_up(top, 1) && below.size() + 1 == top.cells.size());
  const bool has_header = table.source().options.dialect.has_header.value_or(
      is_numbered || (lacks_corner && top.cells.size() == below.size()) ||
      !std::all_of(top.cells.begin() + 1, top.cells.end(), is_entry));
  MatrixLayout layout;
  layout.labels = label_column(has_header ? below : rows);
  if (!has_header) {
    if (layout.labels != 0) layout.labels.reset();
    for (const TableRow& row : rows)
      layout.width = std::max(layout.width, row.width() - layout.first_column());
    return layout;
  }
  layout.header = top;
  const bool corner_is_a_name =
      layout.labels == 0 &&
      std::ranges::any_of(below, [&](const TableRow& row) { return row[0] == top[0]; });
  if (corner_is_a_name || (lacks_corner && !top[0].empty() && !below.front().cells.back().empty()))
    layout.header.cells.insert(layout.header.cells.begin(), "");
  if (!layout.labels && (layout.header[0].empty() || has_numbers_for_names(rows)))
    layout.labels = 0;
  layout.width = layout.header.width() - std::min(layout.header.width(), layout.first_column());
  layout.has_single_results =
      layout.labels &&
      has_single_results(below, layout.first_column(), std::min(layout.width, below.size()));
  return layout;
}

bool looks_like_matrix(const Table& table) {
  const Rows rows = table.sample();
  if (rows.size() < 2 || table.has_keys()) return false;
  const MatrixLayout layout = layout_of(table);
  if (layout.numbered_from) return true;
  const Rows body = rows.subspan(layout.has_header() ? 1 : 0);
  // In "0 -> 1" above "1 -> 2", the arrow is neither a corner nor the name of a row.
  if (layout.labels > 0U && layout.has_header() &&
      std::ranges::all_of(body, [&](const TableRow& row) {
        return row[*layout.labels] == rows[0][*layout.labels];
      }))
    return false;
  const bool has_names_twice = has_same_names_twice(body, layout);
  const bool takes_results = layout.has_single_results && has_names_twice;
  std::size_t entries = 0;
  std::size_t others = 0;
  for (const TableRow& row : body) {
    for (std::size_t j = layout.first_column(); j < row.cells.size(); ++j)
      ++(is_entry(row[j]) || (takes_results && is_single_result(row[j])) ? entries : others);
  }
  if (entries > others && has_names_twice &&
      (body.size() > 1 || (others == 0 && !has_match_header(table))))
    return true;
  // One stray cell is a fault to report. One in every row is a column of names or scores.
  if (entries == 0 || 2 * others >= body.size() + (others > 0 ? 0 : 1) || has_match_header(table))
    return false;
  if (!layout.has_header() && !layout.labels && layout.width <= 3 && rows[0].cells.size() > 1)
    return is_narrow_matrix(table,
                            rows.size() == layout.width ? layout.width : rows[0].cells.size());
  if (!layout.has_header()) return body.size() <= layout.width + 1;
  if (layout.labels && has_repeated_cells(body, *layout.labels)) return false;
  // Under a header, a few rows of numbers are a matrix only if their diagonal is nearly empty, or
  // one filler all along a square.
  std::size_t filled_diagonal = 0;
  std::set<std::string_view> fillers;
  for (std::size_t i = 0; i < body.size(); ++i) {
    const std::string_view cell = body[i][layout.first_column() + i];
    filled_diagonal += points_in(cell).value_or(0) >= 1 ? 1U : 0U;
    fillers.insert(cell);
  }
  const bool is_evenly_filled = body.size() == layout.width && fillers.size() == 1;
  const bool has_names =
      layout.labels && !is_number(body[0][*layout.labels]) && !is_date(body[0][*layout.labels]);
  if (!has_names && !is_evenly_filled && 2 * filled_diagonal > body.size()) return false;
  const bool is_narrow = layout.width <= 6 && !has_names;
  return body.size() <= layout.width + 1 &&
         (!is_narrow || (body.size() == layout.width && filled_diagonal <= layout.width / 3));
}

bool is_crosstable(const Table& table) {
  if (!looks_like_matrix(table)) return false;
  const MatrixLayout layout = layout_of(table);
  const Rows body = Rows(table.sample()).subspan(layout.has_header() ? 1 : 0);
  const bool has_names_twice = has_same_names_twice(body, layout);
  if (has_names_twice && !is_number(body[0][layout.labels.value_or(0)])) return true;
  const bool is_square = !table.sample_is_all() || body.size() == layout.width;
  if (!is_square && !has_names_twice && !layout.numbered_from) return false;
  for (std::size_t i = 0; i < body.size(); ++i) {
    const std::string_view own = body[i][layout.numbered_from.value_or(layout.first_column()) + i];
    if (!is_placeholder(own) && points_in(own) != 0) return false;
  }
  return true;
}

}  // namespace tfvs::io
