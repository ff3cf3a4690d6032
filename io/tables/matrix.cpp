#include "tfvs/io/tables/matrix.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/tables/cells.hpp"
#include "tfvs/io/tables/matrix_names.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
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
        beats_(n_, VertexSet(n_)) {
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
    Digraph digraph(std::move(beats_));
    Instance instance = items_.names.empty()
                            ? numbered_instance(std::move(digraph), 1)
                            : named_instance(std::move(digraph), std::move(items_.names));
    report(instance, comments);
    return instance;
  }

 private:
  void report(const Instance& instance, const SkippedLines& comments) const {
    for (Vertex u = 0; u < n_; ++u) {
      if (instance.digraph.out(u).empty()) continue;
      source_.note(fmt::format("reading a matrix of wins; {} beat {}", printable(instance.names[u]),
                               printable(instance.names[instance.digraph.out(u).first()])));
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

  // Doubles hold every count below 10^15 exactly, and keep the order of shorter decimals.
  double wins_in(std::string_view cell, std::size_t line) const {
    constexpr unsigned long limit = 1'000'000'000'000'000;
    if (const auto count = parse_natural(cell); count && *count < limit)
      return static_cast<double>(*count);
    if (is_placeholder(cell)) return 0;
    const auto wins = points_in(cell);
    if (!wins || *wins < 0 || *wins >= limit)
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
    if (const double wins = own ? wins_in(row[*own], row.line) : 0; wins != 0 && wins != 0.5)
      loops_.add(row.line, row[*own]);
    compare_with_earlier_rows(u, row);
  }

  // Keeps a row only from its first column whose own row is still to come, and backwards. With the
  // rows in order, that is half the matrix.
  void compare_with_earlier_rows(Vertex u, const TableRow& row) {
    std::vector<double>& awaiting = awaiting_[u];
    for (Vertex v = 0; v < n_; ++v) {
      if (v == u) continue;
      const std::string_view cell =
          items_.column_of[v] && !row.cells.empty() ? row[*items_.column_of[v]] : "0";
      const double wins = wins_in(cell, row.line);
      if (wins == 0 && cell != "0" && is_placeholder(cell)) ++blank_entries_;
      if (!is_read_[v]) {
        if (awaiting.empty()) awaiting.resize(n_ - v);
        awaiting[n_ - 1 - v] = wins;
      } else if (const double losses = awaiting_[v][n_ - 1 - u]; wins != losses) {
        const bool u_won = (wins > losses) != items_.is_transposed;
        beats_[u_won ? u : v].insert(u_won ? v : u);
      }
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
  std::vector<VertexSet> beats_;
  std::size_t blank_entries_ = 0;
  SkippedLines loops_;
};

}  // namespace

Instance read_matrix(const Table& table) {
  if (table.sample().empty()) table.source().fail(0, "there is no matrix in this file");
  return MatrixReader(table).read();
}

}  // namespace tfvs
