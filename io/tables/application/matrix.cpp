#include "tfvs/io/tables/application/matrix.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "tfvs/io/tables/inference/matrix_names.hpp"
#include "tfvs/io/tables/text/cells.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/io/win_matrix.hpp"

namespace tfvs::io {
namespace {

class MatrixReader {
 public:
  explicit MatrixReader(const Table& table)
      : table_(table),
        source_(table.source()),
        layout_(layout_of(table)),
        items_(names_of(table, layout_)),
        n_(items_.order),
        is_read_(n_),
        awaiting_(n_),
        matrix_(n_, source_.options, layout_.has_single_results) {
    for (const auto& column : items_.column_of)
      last_column_ = std::max(last_column_, column.value_or(0));
  }

  Instance read() && {
    std::size_t index = 0;
    const SkippedLines comments =
        table_.for_each_row(layout_.has_header() ? 1 : 0, [&](const TableRow& row) {
          if (const std::optional<Vertex> u = items_.item_in_row[index++]) read_row(*u, row);
        });
    for (Vertex u = 0; u < n_; ++u) {
      if (!is_read_[u]) compare_with_earlier_rows(u, {});
    }
    Instance instance = source_.at_line(table_.sample().front().line, [&] {
      return std::move(matrix_).instance(std::move(items_.names));
    });
    report(instance, comments);
    return instance;
  }

 private:
  void report(const Instance& instance, const SkippedLines& comments) const {
    for (Vertex u = 0; u < n_; ++u) {
      if (instance.digraph.out(u).empty()) continue;
      source_.note(fmt::format("reading a matrix of wins; {} beat {}", abridged(instance.names[u]),
                               abridged(instance.names[instance.digraph.out(u).first()])));
      break;
    }
    table_.note_titles(0);
    comments.tell(source_, "as a comment");
    if (loops_.count > 0) {
      source_.note(
          fmt::format("skipping {} on the diagonal, where an item plays itself; line {} has {}",
                      counted(loops_.count, "count", "counts"), loops_.first_line,
                      in_quotes(loops_.first_text)));
    }
    if (blank_entries_ > 0)
      source_.note(fmt::format("{} cells without a number count as no wins", blank_entries_));
  }

  double entry_in(std::string_view cell, std::size_t line) const {
    if (const auto count = parse_natural(cell);
        count && cell.size() < 15 && !layout_.has_single_results)
      return static_cast<double>(*count);
    if (is_placeholder(cell)) return WinMatrix::blank;
    if (layout_.has_single_results) {
      const MatchOutcome outcome = outcome_of_entry(cell);
      if (outcome > MatchOutcome::draw)
        source_.fail(line, in_quotes(cell) + " is not a result, as the other cells are");
      return outcome == MatchOutcome::draw ? 0 : outcome == MatchOutcome::first_won ? 1 : -1;
    }
    const auto wins = points_in_entry(cell);
    if (!wins || abs(*wins) >= WinMatrix::limit)
      source_.fail(line, in_quotes(cell) + " is not a number of wins from 0 to 10^15");
    return wins->get_d();
  }

  void read_row(Vertex u, const TableRow& row) {
    const std::optional<std::size_t> own = items_.column_of[u];
    const std::size_t most_cells = std::max(last_column_ + 1, layout_.header.width());
    if (row.width() > most_cells ||
        row.cells.size() + (own == last_column_ ? 1 : 0) <= last_column_) {
      source_.fail(row.line, fmt::format("this row has {} entries, and the matrix has {} columns",
                                         row.cells.size() - layout_.first_column(), n_));
    }
    // Half a point is what some programs put there for "even".
    if (const double wins = own && row[*own] != "0" ? entry_in(row[*own], row.line) : 0;
        std::abs(wins) > 0 && wins != 0.5)
      loops_.add(row.line, row[*own]);
    compare_with_earlier_rows(u, row);
  }

  // Keeps a row only from its first column whose own row is still to come, and backwards. With the
  // rows in order, that is half the matrix.
  void compare_with_earlier_rows(Vertex u, const TableRow& row) {
    std::vector<double>& awaiting = awaiting_[u];
    for (Vertex v = 0; v < n_; ++v) {
      if (v == u) continue;
      const double entry = items_.column_of[v] && !row.cells.empty()
                               ? entry_in(row[*items_.column_of[v]], row.line)
                               : 0;
      blank_entries_ += std::isnan(entry) ? 1U : 0U;
      if (!is_read_[v]) {
        if (awaiting.empty()) awaiting.resize(n_ - v);
        awaiting[n_ - 1 - v] = entry;
        continue;
      }
      source_.at_line(row.line, [&] {
        matrix_.add(items_.is_transposed ? v : u, items_.is_transposed ? u : v, entry,
                    awaiting_[v][n_ - 1 - u]);
      });
    }
    is_read_[u] = true;
  }

  const Table& table_;
  const Source& source_;
  MatrixLayout layout_;
  MatrixNames items_;
  std::size_t n_;
  std::size_t last_column_ = 0;
  std::vector<bool> is_read_;
  std::vector<std::vector<double>> awaiting_;
  WinMatrix matrix_;
  std::size_t blank_entries_ = 0;
  SkippedLines loops_;
};

}  // namespace

Instance read_matrix(const Table& table) {
  if (table.sample().empty()) table.source().fail(0, "there is no matrix in this file");
  return MatrixReader(table).read();
}

}  // namespace tfvs::io
