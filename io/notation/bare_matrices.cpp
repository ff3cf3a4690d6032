#include "tfvs/io/notation/bare_matrices.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/line_formats.hpp"
#include "tfvs/io/notation/square.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Words = std::vector<std::string_view>;

// Two columns are a list of matches, unless the file states the order.
constexpr std::size_t least_unstated_order = 3;

bool is_run_of_signs(std::string_view word) {
  return consists_of(word, "01+-.*xX");
}

Words words_in(std::string_view line) {
  Words words;
  for (std::size_t at = 0; (at = line.find_first_not_of(" \t,", at)) != npos;
       at += words.back().size())
    words.push_back(line.substr(at, line.find_first_of(" \t,", at) - at));
  return words;
}

void append_characters(Words& entries, std::string_view word) {
  for (const char& c : word) entries.emplace_back(&c, 1);
}

// Empty if the line is no row of a matrix.
Words entries_in(std::string_view line) {
  Words entries;
  if (is_run_of_signs(line)) {
    append_characters(entries, line);
  } else if (entries = words_in(line); !std::ranges::all_of(entries, is_matrix_entry)) {
    entries.clear();
  }
  return entries;
}

struct BareMatrix {
  std::size_t line = 0;
  std::size_t order = 0;
  /// Fewer than order² if the rows break off.
  Words entries{};
  /// Its order is stated, or its rows share a line.
  bool is_marked = false;

  bool is_whole() const { return order > 0 && entries.size() == order * order; }
  bool has_empty_diagonal() const {
    for (std::size_t i = 0; i < order; ++i) {
      if (entries[i * (order + 1)].find_first_of("123456789+") <
          entries[i * (order + 1)].find_first_of("eE"))
        return false;
    }
    return true;
  }
  bool has_two_cycle() const {
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (entries[i] == "1" && entries[i % order * order + i / order] == "1") return true;
    }
    return false;
  }
};

class MatrixCutter {
 public:
  explicit MatrixCutter(const Source& source)
      : lines_(source.text), progress_(source.options, source.text) {
    advance();
  }

  bool is_at_end() const { return is_at_end_; }
  std::size_t line() const { return lines_.number(); }

  BareMatrix next() {
    BareMatrix matrix{lines_.number()};
    if (take_rows_on_a_line(matrix)) return matrix;
    const std::optional<std::uint64_t> stated = take_order();
    matrix.is_marked = stated.has_value();
    matrix.order = stated ? *stated : entries_in(lines_.text()).size();
    if (matrix.order > max_input_order) return {matrix.line};
    for (; !is_at_end_ && matrix.entries.size() < matrix.order * matrix.order; advance()) {
      const Words row = entries_in(lines_.text());
      if (row.size() != matrix.order) break;
      matrix.entries.insert(matrix.entries.end(), row.begin(), row.end());
    }
    return matrix;
  }

 private:
  void advance() {
    is_at_end_ = !lines_.next_content("#%");
    if (!is_at_end_) progress_.reach(lines_.text().data());
  }

  // As in "010 001 100".
  bool take_rows_on_a_line(BareMatrix& matrix) {
    const Words rows = words_in(lines_.text());
    const auto is_row = [&](std::string_view word) {
      return word.size() == rows.size() && is_run_of_signs(word);
    };
    if (rows.size() < least_unstated_order || !std::ranges::all_of(rows, is_row)) return false;
    matrix = {matrix.line, rows.size(), {}, true};
    for (const std::string_view row : rows) append_characters(matrix.entries, row);
    if (!matrix.has_empty_diagonal()) {
      matrix = {matrix.line};
      return false;
    }
    advance();
    return true;
  }

  // A number alone is the order if a row of that length follows. 10 may also be a row itself.
  std::optional<std::uint64_t> take_order() {
    std::optional<std::uint64_t> order = order_in_showg_heading(lines_.text());
    if (!order && !lines_.text().starts_with('0')) order = parse_natural(lines_.text());
    Lines ahead = lines_;
    if (!order || !ahead.next_content("#%") || entries_in(ahead.text()).size() != order)
      return std::nullopt;
    // The upper triangles on two vertices are the lines 1 and 0.
    if (lines_.text() == "1" && line() == 1) return std::nullopt;
    advance();
    return order;
  }

  Lines lines_;
  ReadProgress progress_;
  bool is_at_end_ = false;
};

// One plain matrix is for the table reader, which does not hold all its entries at once.
bool may_be_more_than_one_plain_matrix(const Source& source) {
  Lines lines(source.text);
  if (!lines.next_content("#%")) return false;
  const std::string_view first = lines.text();
  const std::size_t width = entries_in(first).size();
  if (order_in_showg_heading(first) || (first.size() <= 5 && parse_natural(first))) return true;
  if (width == 0) return words_in(first).size() > 1 && consists_of(first, "01+-.*xX \t,");
  if (source.text.find('+') != npos && consists_of(first, "0+-.*xX \t,")) return true;
  std::size_t rows = 1;
  while (rows <= width && lines.next_content("#%")) ++rows;
  return rows != width || words_in(first).front().size() == width;
}

}  // namespace

bool has_bare_matrices(const Source& source) {
  if (!may_be_more_than_one_plain_matrix(source)) return false;
  const bool has_gaps = source.text.find("\n\n") != npos;
  std::size_t count = 0;
  for (MatrixCutter cutter(source); !cutter.is_at_end(); ++count) {
    const BareMatrix matrix = cutter.next();
    // Past this point, what does not fit is an error in a file of matrices.
    if (matrix.is_marked && (matrix.order >= least_unstated_order || matrix.is_whole()))
      return true;
    if (!matrix.is_whole() || !matrix.has_empty_diagonal()) return count > 0 && has_gaps;
    if (std::ranges::count(matrix.entries, "+") > 0) return true;
    if (matrix.order < least_unstated_order) return count > 0;
    // Upper triangles, one below the other, may have an empty diagonal by chance.
    const bool is_of_bits = matrix.entries[1].data() == matrix.entries[0].data() + 1;
    if (is_of_bits && matrix.has_two_cycle() && !has_gaps) return false;
  }
  return count > 1;
}

void read_bare_matrices(const Source& source, const TakeInstance& take) {
  for (MatrixCutter cutter(source); !cutter.is_at_end();) {
    const BareMatrix matrix = cutter.next();
    if (matrix.order == 0) source.fail(matrix.line, "expected another matrix here");
    if (!matrix.is_whole()) {
      source.fail(
          cutter.line(),
          fmt::format("truncated matrix: the one on line {} should have {} rows of as many entries",
                      matrix.line, matrix.order));
    }
    if (!matrix.is_marked && !matrix.has_empty_diagonal())
      source.fail(matrix.line,
                  "this is not a matrix with an empty diagonal, as those above it are");
    take(read_square(source, matrix.line, matrix.order, matrix.entries));
  }
}

}  // namespace tfvs::io
