#include "tfvs/io/graphs/matrix_market.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

class MatrixMarketReader {
 public:
  explicit MatrixMarketReader(const Source& source)
      : source_(source), lines_(source.text), graph_(source) {}

  Instance read() && {
    read_banner();
    read_size();
    std::uint64_t entries = 0;
    for (ReadProgress pass(source_.options, source_.text); lines_.next_content("%"); ++entries) {
      pass.reach(lines_.text().data());
      if (entries == stated_entries_)
        fail(fmt::format("the header states {} entries, and here is another", entries));
      read_entry();
    }
    if (entries < stated_entries_)
      fail(fmt::format("truncated file: the header states {} entries, but the file has {}",
                       stated_entries_, entries));
    return std::move(graph_).finish(GraphBuilder::Naming::by_id);
  }

 private:
  struct Place {
    Vertex row;
    Vertex column;
    std::size_t line;
  };

  [[noreturn]] void fail(const std::string& cause) const { source_.fail(lines_.number(), cause); }

  void read_banner() {
    lines_.next_content();
    const std::string banner = ascii_lower(lines_.text().substr(0, 200));
    std::string_view rest = banner;
    take_word(rest);
    const std::string_view object = take_word(rest);
    const std::string_view layout = take_word(rest);
    const std::string_view field = take_word(rest);
    const std::string_view symmetry = take_word(rest);
    if (!is_matrix_market(source_) || object != "matrix" || !is_among(layout, "coordinate array") ||
        !is_among(field, "pattern integer unsigned-integer real double") ||
        !is_among(symmetry, "general symmetric skew-symmetric")) {
      fail(
          "expected the Matrix Market banner of a real matrix, such as `%%MatrixMarket matrix "
          "coordinate pattern general`; --input-format can name another format");
    }
    is_array_ = layout == "array";
    is_pattern_ = field == "pattern";
    is_symmetric_ = symmetry == "symmetric";
    is_skew_ = symmetry == "skew-symmetric";
  }

  void read_size() {
    std::string_view rest = lines_.next_content("%") ? lines_.text() : "";
    const auto rows = parse_natural(take_word(rest));
    const auto columns = parse_natural(take_word(rest));
    const auto entries =
        is_array_ ? std::optional<std::uint64_t>(0) : parse_natural(take_word(rest));
    if (!rows || !columns || !entries || !rest.empty())
      fail("expected the size of the matrix, not " + in_quotes(lines_.text()));
    if (rows != columns)
      fail(fmt::format("the matrix is not square: it has {} rows and {} columns", *rows, *columns));
    const std::uint64_t n = *rows;
    graph_.declare_numbered(n, 1, lines_.number());
    stated_entries_ = !is_array_      ? *entries
                      : is_symmetric_ ? n * (n + 1) / 2
                      : is_skew_      ? n * (n - 1) / 2
                                      : n * n;
    next_.row = is_skew_ ? 1 : 0;
  }

  // An array goes column by column, and leaves out what its symmetry implies.
  Place take_place(std::string_view& rest) {
    if (!is_array_) {
      const Vertex row = graph_.declared(take_word(rest), lines_.number());
      return {row, graph_.declared(take_word(rest), lines_.number()), lines_.number()};
    }
    const Place place{next_.row, next_.column, lines_.number()};
    if (++next_.row == graph_.order()) {
      ++next_.column;
      next_.row = is_skew_ ? next_.column + 1 : is_symmetric_ ? next_.column : 0;
    }
    return place;
  }

  void read_entry() {
    std::string_view rest = lines_.text();
    const Place place = take_place(rest);
    const std::string_view text = is_pattern_ && rest.empty() ? "1" : trimmed(rest);
    if (text == "0") return;
    const std::optional<Rational> value = text == "1" ? Rational(1) : parse_decimal(text);
    if (!value) fail(in_quotes(text) + " is not a number");
    if (*value == 0) return;
    if (is_symmetric_ && place.row != place.column)
      refuse_undirected(source_, place.line, "its matrix is symmetric");
    // A skew-symmetric file leaves out the positive entry that stands opposite a negative one.
    if (is_skew_ && *value < 0)
      return graph_.add_entry(place.column, place.row, text.substr(1), place.line);
    graph_.add_entry(place.row, place.column, text, place.line);
  }

  const Source& source_;
  Lines lines_;
  GraphBuilder graph_;
  bool is_array_ = false;
  bool is_pattern_ = false;
  bool is_symmetric_ = false;
  bool is_skew_ = false;
  std::uint64_t stated_entries_ = 0;
  Place next_{};
};

}  // namespace

// Some collections write the banner with one percent sign.
bool is_matrix_market(const Source& source) {
  const std::string_view line = first_content(source.text);
  return begins_as(line, "%%matrixmarket") || begins_as(line, "%matrixmarket");
}

Instance read_matrix_market(const Source& source) {
  return MatrixMarketReader(source).read();
}

}  // namespace tfvs::io
