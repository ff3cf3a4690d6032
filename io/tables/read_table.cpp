#include "tfvs/io/tables/read_table.hpp"

#include <algorithm>

#include "tfvs/io/tables/application/matches.hpp"
#include "tfvs/io/tables/application/matrix.hpp"
#include "tfvs/io/tables/inference/matrix_layout.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Prose has spaces too, but not the same number in most lines.
bool has_columns(const Table& table) {
  const std::vector<TableRow>& rows = table.sample();
  if (table.has_delimiter() || rows.empty()) return table.has_delimiter();
  const std::size_t width = rows[rows.size() / 2].cells.size();
  const auto alike =
      std::ranges::count_if(rows, [&](const TableRow& row) { return row.cells.size() == width; });
  return width > 1 && 2 * static_cast<std::size_t>(alike) >= rows.size() &&
         (rows.size() > 1 || width <= 4);
}

[[noreturn]] void refuse_unknown_format(const Source& source) {
  Lines lines(source.text);
  lines.next_content();
  source.fail(lines.number(), "not a format that tfvs recognises: " + in_quotes(lines.text()) +
                                  "; --input-format can name one");
}

}  // namespace

Instance read_table(const Table& table, std::optional<Format> format) {
  const Source& source = table.source();
  const bool is_match_list = format == Format::matches || !source.options.columns.sides.empty();
  const bool is_matrix = format == Format::matrix || (!is_match_list && looks_like_matrix(table));
  if (!is_matrix && !is_match_list && !has_columns(table)) refuse_unknown_format(source);
  Instance instance = is_matrix ? read_matrix(table) : read_matches(table);
  instance.format = is_matrix ? "matrix" : table.is_json() ? "json" : "matches";
  return instance;
}

}  // namespace tfvs::io
