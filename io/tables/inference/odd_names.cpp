#include "tfvs/io/tables/inference/odd_names.hpp"

#include <algorithm>
#include <cctype>
#include <span>

#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/tables/text/vocabulary.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Rows = std::span<const TableRow>;

// Real lists have a few odd names, such as [deleted]. Another format has them in row after row.
constexpr std::size_t rows_for_one_odd_name = 4;
constexpr std::size_t least_bits_in_a_run = 3;

// One that opens the cell or closes it, as when a list was cut at its commas.
bool has_unmatched_bracket(std::string_view cell) {
  return std::ranges::any_of(std::array{"()", "[]", "{}"}, [&](const char* pair) {
    return (cell.starts_with(pair[0]) || cell.ends_with(pair[1])) &&
           std::ranges::count(cell, pair[0]) != std::ranges::count(cell, pair[1]);
  });
}

bool is_markup(std::string_view cell) {
  const bool is_enclosed =
      cell.size() > 1 && is_among(std::string{cell.front(), cell.back()}, "() [] {} <> $$");
  const bool is_verb = is_among(cell, words::verbs);
  return !is_verb && !is_score(cell) &&
         (is_enclosed || has_unmatched_bracket(cell) || cell.starts_with('\\') ||
          cell.ends_with(';') || cell.ends_with(':') || cell.ends_with(" {}") ||
          is_among(cell, "& = := --") || cell.find("->") != npos || cell.find("=\"") != npos);
}

// Such as *Arcs, [edges], @data or "edges:", on a line of its own or at the top.
bool is_section_mark(const TableRow& row) {
  const std::string_view cell = row.first_filled();
  const bool is_marked_word = cell.size() > 1 && (cell[0] == '*' || cell[0] == '@') &&
                              std::isalpha(static_cast<unsigned char>(cell[1])) != 0;
  return row.filled() == 1 && (is_marked_word || cell.starts_with('[') || cell.starts_with('<') ||
                               has_unmatched_bracket(cell));
}

// All cells of a column are bits, and equally many.
bool holds_runs_of_bits(Rows rows, std::size_t column) {
  return std::ranges::all_of(rows, [&](const TableRow& row) {
    return consists_of(row[column], "01") && row[column].size() >= least_bits_in_a_run &&
           row[column].size() == rows[0][column].size();
  });
}

std::optional<std::pair<std::size_t, std::string>> sign_of_another_format(
    const Table& table, std::size_t first_result) {
  const Rows rows = Rows(table.sample()).subspan(first_result);
  for (const Rows some : {Rows(table.titles()), rows}) {
    if (const auto mark = std::ranges::find_if(some, is_section_mark); mark != some.end())
      return std::pair(mark->line,
                       in_quotes(mark->first_filled()) + " looks like the mark of a section");
  }
  // Under a header, a column of prose may have anything in it, so only a row's two ends count.
  const auto odd_cell = [&](const TableRow& row) {
    if (first_result == 0 && !row.is_first_quoted)
      return std::ranges::find_if(row.cells, is_markup);
    return has_unmatched_bracket(row.cells.front()) && has_unmatched_bracket(row.cells.back())
               ? row.cells.begin()
               : row.cells.end();
  };
  const auto is_odd = [&](const TableRow& row) { return odd_cell(row) != row.cells.end(); };
  if (rows_for_one_odd_name * static_cast<std::size_t>(std::ranges::count_if(rows, is_odd)) >=
      rows.size()) {
    const TableRow& row = *std::ranges::find_if(rows, is_odd);
    return std::pair(row.line, in_quotes(*odd_cell(row)) +
                                   " looks like brackets or markup, and not like a name");
  }
  if (first_result > 0) return std::nullopt;
  for (std::size_t column = 0; column < 2; ++column) {
    if (holds_runs_of_bits(rows, column))
      return std::pair(rows[0].line, in_quotes(rows[0][column]) +
                                         " looks like a run of bits, and not like a name");
  }
  // A few rows of one cell are headings. But between spaces, a word alone may be a vertex with an
  // empty list.
  const auto is_lone = [](const TableRow& row) { return row.cells.size() == 1; };
  const auto lone_rows = static_cast<std::size_t>(std::ranges::count_if(rows, is_lone));
  const std::size_t lone_titles = std::max<std::size_t>(table.titles().size(), 1) - 1;
  if (lone_rows + lone_titles > 0 &&
      ((!table.has_delimiter() && lone_rows > 0) ||
       rows_for_one_odd_name * (lone_rows + lone_titles) > rows.size()))
    return std::pair(
        lone_rows > 0 ? std::ranges::find_if(rows, is_lone)->line : table.titles().back().line,
        "this row is not like the others");
  return std::nullopt;
}

}  // namespace

void require_plain_names(const Table& table, std::size_t first_result) {
  const ReadOptions& options = table.source().options;
  if (options.format || options.dialect.has_header || is_said_to_be_a_table(options) ||
      table.is_json())
    return;
  const auto sign = sign_of_another_format(table, first_result);
  if (!sign) return;
  table.source().fail(
      sign->first,
      sign->second +
          "\nThis is no format that tfvs recognises, and it has no header that names its columns."
          "\nGive the flags that fit, or name its format with --input-format:\n  --input-format "
          "matches  # each row has a winner and a loser");
}

}  // namespace tfvs::io
