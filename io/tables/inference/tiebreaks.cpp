// Extra time and shoot-outs have many names, so they are known by their cells: these are empty in
// every match that was decided without them.

#include "tfvs/io/tables/inference/tiebreaks.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::io {

std::optional<std::string> unused_tiebreaks(const MatchTable& table, const Reading& reading) {
  if (!reading.tiebreak.empty() || (reading.results.empty() && reading.draw.empty()))
    return std::nullopt;
  const std::vector<std::size_t> used = reading.used_columns();
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.width(); ++column) {
    const bool is_sparse =
        table[column].filled > 0 && table[column].filled < table[reading.sides[0]].filled;
    if (is_sparse && !table.is_ignored(column) && std::ranges::count(used, column) == 0)
      columns.push_back(column);
  }
  if (!columns.empty()) {
    table.for_each_row([&](const TableRow& row) {
      if (!columns.empty() && is_decided(reading.outcome(row)))
        std::erase_if(columns, [&](std::size_t column) { return !means_unplayed(row[column]); });
    });
  }
  // Two columns of points stand in the order of their sides.
  for (std::size_t i = 0; i + 1 < columns.size() && reading.sides[0] > reading.sides[1]; ++i) {
    if (!table[columns[i]].holds_numbers()) continue;
    std::swap(columns[i], columns[i + 1]);
    ++i;
  }
  if (reading.kind == Reading::Kind::one_score && table[reading.results[0]].bracketed > 0)
    columns.push_back(reading.results[0]);
  if (columns.empty()) return std::nullopt;

  Reading broken = reading;
  broken.tiebreak = columns;
  std::size_t decided = 0;
  table.for_each_row([&](const TableRow& row) {
    decided += broken.outcome(row) != reading.outcome(row) ? 1U : 0U;
  });
  if (decided == 0) return std::nullopt;
  std::vector<std::string> references;
  references.reserve(columns.size());
  for (const std::size_t column : columns) references.push_back(table.names().reference_to(column));
  return fmt::format(
      "{} decided afterwards, as by extra time or a shoot-out; to count the winners, give "
      "--tiebreak {}",
      counted(decided, "match counts as a draw but was", "matches count as draws but were"),
      shell_word(fmt::format("{}", fmt::join(references, ","))));
}

}  // namespace tfvs::io
