#include "tfvs/io/graphs/digraph6.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <optional>

#include "tfvs/core/bits.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/source.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Word = VertexSet::Word;

constexpr std::size_t max_order_in_one_character = 62;

bool is_six_bits(char c) {
  return c >= 63 && c <= 126;
}

// Takes the order off the front: one character, or three after "~", or six after "~~".
std::optional<std::size_t> take_order(std::string_view& line) {
  const std::size_t marks =
      line.starts_with("~~") ? 2 : static_cast<std::size_t>(line.starts_with('~'));
  const std::size_t length = marks == 0 ? 1 : 4 * marks;
  if (line.size() < length) return std::nullopt;
  std::size_t order = 0;
  for (const char c : line.substr(marks, length - marks))
    order = 64 * order + static_cast<std::size_t>(c - 63);
  line.remove_prefix(length);
  return order;
}

// The format puts the first column in a character's highest bit, and VertexSet in the lowest.
constexpr std::array<std::uint8_t, 64> reversed_six_bits = [] {
  std::array<std::uint8_t, 64> table{};
  for (unsigned bits = 0; bits < table.size(); ++bits) {
    for (const std::size_t bit : Members(bits))
      table[bits] |= static_cast<std::uint8_t>(32U >> bit);
  }
  return table;
}();

Word read_bits(std::string_view data, std::size_t from, std::size_t count) {
  const auto six_bits = [&](std::size_t index) -> Word {
    return reversed_six_bits[static_cast<std::size_t>(data[index] - 63)];
  };
  Word word = six_bits(from / 6) >> (from % 6);
  for (std::size_t have = 6 - from % 6, index = from / 6 + 1; have < count; have += 6, ++index) {
    word |= six_bits(index) << have;
  }
  return word & lowest_bits<Word>(count);
}

}  // namespace

bool is_unmarked_digraph6(std::string_view line) {
  if (!std::ranges::all_of(line, is_six_bits)) return false;
  const std::optional<std::size_t> order = take_order(line);
  return order && line.size() == (*order * *order + 5) / 6;
}

std::string_view without_values(std::string_view line) {
  // A line can have millions of characters, for each of which find_first_of() would make a call.
  const std::size_t end =
      std::min({line.find(' '), line.find('\t'), line.find(','), line.find(';')});
  // A second digraph on the line is no value, and must not be lost.
  const bool has_values = end != npos && line.starts_with('&') && line.find('&', end) == npos &&
                          is_unmarked_digraph6(line.substr(1, end - 1));
  return has_values ? line.substr(0, end) : line;
}

std::optional<std::string> other_nauty_format(std::string_view line) {
  if (is_unmarked_digraph6(line)) {
    return "this could be digraph6 without its `&`, as Sage writes it; if so, add --input-format "
           "digraph6";
  }
  const bool marked = line.starts_with('+') || line.starts_with(':');
  std::string_view data = line.substr(marked ? 1 : 0);
  const bool encoded = std::all_of(data.begin(), data.end(), is_six_bits);
  const std::size_t order = encoded ? take_order(data).value_or(SIZE_MAX) : SIZE_MAX;
  const bool has_order = order != SIZE_MAX;
  if (line.starts_with('+') && is_unmarked_digraph6(line.substr(1))) {
    return "this is the old `+` dialect of digraph6; "
           "write it again with a current nauty, whose lines begin with `&`";
  }
  if (line.starts_with(">>sparse6<<") || (has_order && line.starts_with(':'))) {
    return "this is sparse6, which is undirected; use digraph6 (gentourng -z)";
  }
  if (line.starts_with(">>graph6<<") ||
      (has_order && data.size() == (order * (order - 1) / 2 + 5) / 6)) {
    return "this is graph6, which is undirected; use digraph6 (gentourng -z)";
  }
  return std::nullopt;
}

Digraph parse_digraph6(std::string_view line, bool allow_short_cycles) {
  if (const std::string_view header = ">>digraph6<<"; line.starts_with(header)) {
    line.remove_prefix(header.size());
  }
  if (!line.starts_with('&')) {
    throw InputError(other_nauty_format(line).value_or("a digraph6 line begins with `&`"));
  }
  line.remove_prefix(1);
  if (const auto* bad = std::find_if_not(line.begin(), line.end(), is_six_bits);
      bad != line.end()) {
    throw InputError(fmt::format("character {} is not valid in digraph6", bad - line.begin() + 2));
  }
  const std::optional<std::size_t> order = take_order(line);
  if (!order) throw InputError("truncated digraph6 line: it ends inside the order");
  const std::size_t n = *order;
  require_order_in_limit(n);
  if (const std::size_t wanted = (n * n + 5) / 6; line.size() != wanted) {
    throw InputError(
        fmt::format("{} digraph6 line: {} vertices take {} characters after the order, not {}",
                    line.size() < wanted ? "truncated" : "overlong", n, wanted, line.size()));
  }
  if (n * n % 6 != 0 && read_bits(line, n * n, 6 - n * n % 6) != 0) {
    throw InputError("the padding bits at the end of the digraph6 line are not zero");
  }
  std::vector<VertexSet> rows(n, VertexSet(n));
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; v += VertexSet::word_bits) {
      rows[u].words()[v / VertexSet::word_bits] =
          read_bits(line, u * n + v, std::min(n - v, VertexSet::word_bits));
    }
  }
  return allow_short_cycles ? Digraph::with_short_cycles(std::move(rows))
                            : Digraph(std::move(rows));
}

std::optional<SmallDigraph> parse_small_digraph6(std::string_view line, DigraphClass kind) {
  if (line.size() < 2 || line[0] != '&') return std::nullopt;
  const auto n = static_cast<std::size_t>(line[1] - 63);
  line.remove_prefix(2);
  if (n > max_order_in_one_character || line.size() != (n * n + 5) / 6 ||
      !std::ranges::all_of(line, is_six_bits) ||
      (n * n % 6 != 0 && read_bits(line, n * n, 6 - n * n % 6) != 0)) {
    return std::nullopt;
  }
  SmallDigraph::Rows rows{};
  for (Vertex u = 0; u < n; ++u) rows[u] = read_bits(line, u * n, n);
  std::optional<SmallDigraph> digraph(std::in_place, rows, n);
  const SmallDigraph::Rows columns = digraph->columns();
  const ClassRules& rules = rules_of(kind);
  const Mask second_side = rows[0] | columns[0];
  for (Vertex v = 0; v < n; ++v) {
    const Mask joined = rows[v] | columns[v];
    const Mask others = lowest_bits<Mask>(n) & ~only(v);
    const Mask other_side = (second_side & only(v)) != 0 ? others & ~second_side : second_side;
    if ((rows[v] & (rules.has_two_cycles ? only(v) : columns[v])) != 0 ||
        (rules.open_pairs == OpenPairs::none && joined != others) ||
        (rules.open_pairs == OpenPairs::within_sides && joined != other_side))
      return std::nullopt;
  }
  return digraph;
}

void require_upper_triangle_suffices(DigraphClass kind) {
  if (kind != DigraphClass::tournament)
    throw InputError("--format upper takes only tournaments, since it has one bit for each pair");
}

Digraph parse_upper(std::string_view line) {
  if (const std::size_t bad = line.find_first_not_of("01"); bad != std::string_view::npos) {
    throw InputError(fmt::format("character {} of an upper triangle is not 0 or 1", bad + 1));
  }
  std::size_t n = 1;
  while (n * (n - 1) / 2 < line.size()) ++n;
  if (n * (n - 1) / 2 != line.size()) {
    throw InputError(fmt::format("truncated upper triangle: {} vertices take {} digits, not {}", n,
                                 n * (n - 1) / 2, line.size()));
  }
  require_order_in_limit(n);
  Digraph digraph(n);
  const auto* digit = line.begin();
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = u + 1; v < n; ++v, ++digit)
      digraph.add_arc(*digit == '1' ? u : v, *digit == '1' ? v : u);
  }
  return digraph;
}

}  // namespace tfvs::io
