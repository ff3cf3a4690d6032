// Square matrices. Row u, column v holds how often u beat v.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <unordered_map>

#include "tfvs/io/encoding.hpp"
#include "tfvs/io/formats.hpp"

namespace tfvs {
namespace {

bool is_placeholder(std::string_view cell) {
  static const std::set<std::string> marks{"",  "x", "-",  "--",  "–",   "—",
                                           "*", ".", "na", "n/a", "nan", "×"};
  return cell.size() <= 3 && marks.contains(ascii_lower(cell));
}

bool is_entry(std::string_view cell) {
  return is_number(cell) || is_placeholder(cell);
}

// Which of the first row and column hold names.
struct Layout {
  bool header = false;
  std::size_t label_columns = 0;
  /// The header's cell for the first column of entries.
  std::size_t header_offset = 0;
  std::size_t order = 0;
};

// Names that are numbers give themselves away by standing in the same order along both edges.
bool has_numbers_for_names(const std::vector<TableRow>& rows) {
  std::set<std::string_view> distinct;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    if (rows[i][0] != rows[0][i] || !distinct.insert(rows[i][0]).second || rows[i][0].empty())
      return false;
  }
  return rows.size() > 2 && !is_number(rows[0][0]);
}

Layout layout_of(const std::vector<TableRow>& rows) {
  Layout layout;
  const TableRow& top = rows.front();
  const bool numbered = has_numbers_for_names(rows);
  layout.header = numbered || !std::all_of(top.cells.begin() + 1, top.cells.end(), is_entry);
  const bool labels =
      numbered || std::any_of(rows.begin() + 1, rows.end(),
                              [](const TableRow& row) { return !is_entry(row[0]); });
  layout.label_columns = labels ? 1 : 0;
  if (layout.header) {
    // R writes no corner cell.
    const bool corner =
        labels && std::none_of(rows.begin() + 1, rows.end(),
                               [&](const TableRow& row) { return row[0] == top[0]; });
    layout.header_offset = corner ? 1 : 0;
    layout.order = top.width() - layout.header_offset;
  } else {
    for (const TableRow& row : rows)
      layout.order = std::max(layout.order, row.width() - layout.label_columns);
  }
  return layout;
}

class MatrixReader {
 public:
  explicit MatrixReader(const Table& table)
      : table_(table),
        source_(table.source()),
        layout_(layout_of(table.sample())),
        n_(layout_.order) {}

  Instance read() {
    const std::vector<TableRow>& sample = table_.sample();
    // An empty last diagonal cell can leave the sampled rows one short.
    if (!layout_.header && sample.size() == n_ + 1) ++n_;
    source_.require_order_in_limit(sample.front().line, n_);
    if (layout_.header) read_header(sample.front());
    table_.note_skipped_lines(0);
    std::size_t last_line = sample.front().line;
    table_.for_each_row(layout_.header ? 1 : 0, [&](const TableRow& row) {
      read_row(row);
      last_line = row.line;
    });
    if (awaiting_.size() != n_) {
      source_.fail(last_line, fmt::format("truncated matrix: it has {} columns but {} rows", n_,
                                          awaiting_.size()));
    }
    if (blank_entries_ > 0)
      source_.note(fmt::format("{} cells without a number count as no wins", blank_entries_));
    Digraph digraph(std::move(beats_));
    return names_.empty() ? numbered_instance(std::move(digraph), 1)
                          : named_instance(std::move(digraph), std::move(names_));
  }

 private:
  void add_name(std::string_view name, std::size_t line) {
    if (name.empty()) source_.fail(line, "a name is missing");
    if (!vertex_named_.emplace(name, names_.size()).second)
      source_.fail(line, "the name " + in_quotes(name) + " is repeated");
    names_.emplace_back(name);
  }

  void read_header(const TableRow& header) {
    for (Vertex v = 0; v < n_; ++v) add_name(header[layout_.header_offset + v], header.line);
  }

  Vertex vertex_of(const TableRow& row) {
    if (layout_.label_columns == 0) return awaiting_.size();
    if (!layout_.header) add_name(row[0], row.line);
    if (const auto named = vertex_named_.find(row.cells[0]); named != vertex_named_.end())
      return named->second;
    // A header in another case still names the column at the same place. The row's spelling counts.
    const Vertex in_order = awaiting_.size();
    if (folded(names_[in_order]) != folded(row[0]))
      source_.fail(row.line, "no column is named " + in_quotes(row[0]));
    names_[in_order] = row[0];
    return in_order;
  }

  // Doubles hold every count below 10^15 exactly, and keep the order of shorter decimals.
  double wins_in(std::string_view cell, std::size_t line) const {
    constexpr std::uint64_t limit = 1'000'000'000'000'000;
    if (const auto count = parse_natural(cell); count && *count < limit)
      return static_cast<double>(*count);
    if (cell == "½") return 0.5;
    if (is_placeholder(cell)) return 0;
    const auto wins = parse_decimal(cell);
    if (!wins || *wins < 0 || *wins >= limit) {
      source_.fail(line, in_quotes(cell) + " is not a number of wins from 0 to 10^15");
    }
    return wins->get_d();
  }

  void read_row(const TableRow& row) {
    if (awaiting_.size() == n_)
      source_.fail(row.line, fmt::format("the matrix has {} columns but more rows", n_));
    const Vertex u = vertex_of(row);
    const std::size_t first = layout_.label_columns;
    if (row.width() > first + n_ || row.cells.size() + (u + 1 == n_ ? 1 : 0) < first + n_) {
      source_.fail(row.line, fmt::format("this row has {} entries, and the matrix has {} columns",
                                         row.cells.size() - first, n_));
    }
    beats_.resize(n_, VertexSet(n_));
    row_of_.resize(n_, unread);
    if (row_of_[u] != unread)
      source_.fail(row.line, "the row " + in_quotes(row[0]) + " is repeated");
    if (const double own = wins_in(row[first + u], row.line); own != 0 && own != 0.5) {
      source_.fail(row.line, "a loop: the diagonal holds " + in_quotes(row[first + u]));
    }
    compare_with_earlier_rows(u, row);
  }

  // Keeps a row only from its first column whose own row is still to come, and backwards. With the
  // rows in order, that is half the matrix.
  void compare_with_earlier_rows(Vertex u, const TableRow& row) {
    std::vector<double> awaiting;
    for (Vertex v = 0; v < n_; ++v) {
      if (v == u) continue;
      const std::string_view cell = row[layout_.label_columns + v];
      const double wins = wins_in(cell, row.line);
      if (wins == 0 && cell != "0" && is_placeholder(cell)) ++blank_entries_;
      if (row_of_[v] == unread) {
        if (awaiting.empty()) awaiting.resize(n_ - v);
        awaiting[n_ - 1 - v] = wins;
      } else if (const double losses = awaiting_[row_of_[v]][n_ - 1 - u]; wins != losses) {
        beats_[wins > losses ? u : v].insert(wins > losses ? v : u);
      }
    }
    row_of_[u] = awaiting_.size();
    awaiting_.push_back(std::move(awaiting));
  }

  static constexpr std::size_t unread = max_input_order;

  const Table& table_;
  const Source& source_;
  Layout layout_;
  std::size_t n_;
  std::vector<std::string> names_;
  std::unordered_map<std::string, Vertex> vertex_named_;

  std::vector<std::size_t> row_of_;
  std::vector<std::vector<double>> awaiting_;
  std::vector<VertexSet> beats_;
  std::size_t blank_entries_ = 0;
};

// Two rows of two numbers are also a list of two matches.
bool two_by_two_is_matrix(const Table& table) {
  const std::vector<TableRow>& rows = table.sample();
  if (rows.size() != 2) return false;
  if (!is_number(rows[0][0]) || !is_number(rows[1][1])) return true;
  if (rows[0][0] != "0" || rows[1][1] != "0") return false;
  if (!table.has_delimiter() || rows[0][1] == "0" || rows[1][0] == "0" || rows[0][1] == rows[1][0])
    return true;
  table.source().fail(rows[0].line,
                      "this could be a matrix or a list of two matches; choose with "
                      "--input-format matrix or --input-format matches");
}

}  // namespace

bool looks_like_matrix(const Table& table) {
  const std::vector<TableRow>& rows = table.sample();
  if (rows.size() < 2) return false;
  const Layout layout = layout_of(rows);
  const std::size_t first_row = layout.header ? 1 : 0;
  std::size_t entries = 0;
  std::size_t others = 0;
  for (std::size_t i = first_row; i < rows.size(); ++i) {
    for (std::size_t j = layout.label_columns; j < rows[i].cells.size(); ++j)
      ++(is_entry(rows[i][j]) ? entries : others);
  }
  // One stray cell is a fault to report. One in every row is a column of names or scores.
  if (entries == 0 || 2 * others >= rows.size() - first_row + (others > 0 ? 0 : 1)) return false;
  if (!layout.header && layout.label_columns == 0 && layout.order <= 2)
    return two_by_two_is_matrix(table);
  return rows.size() - first_row <= layout.order + (layout.header ? 0 : 1);
}

Instance read_matrix(const Source& source) {
  const Table table(source);
  if (table.sample().empty()) source.fail(0, "there is no matrix in this file");
  return MatrixReader(table).read();
}

}  // namespace tfvs
