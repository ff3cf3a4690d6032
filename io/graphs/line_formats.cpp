#include "tfvs/io/graphs/line_formats.hpp"

#include <algorithm>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// So many lines settle what all are.
constexpr std::size_t sampled_lines = 100;

bool is_triangular(std::size_t bits) {
  std::size_t sum = 0;
  for (std::size_t step = 1; sum < bits; ++step) sum += step;
  return sum == bits;
}

// Whether the first lines are the rows of a matrix with an empty diagonal, and perhaps no 2-cycle.
bool begins_with_matrix(std::string_view text, bool must_be_oriented) {
  std::vector<std::string_view> rows;
  for (Lines lines(text); lines.next_content();) {
    const std::string_view row = lines.text().substr(0, lines.text().find('\r'));
    const std::size_t u = rows.size();
    rows.push_back(row);
    if (row.size() != rows[0].size() || row.empty() || row[u] != '0') return false;
    for (std::size_t v = 0; v < u && must_be_oriented; ++v) {
      if (row[v] == '1' && rows[v][u] == '1') return false;
    }
    if (rows.size() == row.size()) return true;
  }
  return false;
}

// Lines such as "1 101" are also a list of matches. These count up, and show that they are bits by
// a leading zero or by their length.
bool has_numbered_triangles(std::string_view text) {
  constexpr std::size_t too_long_for_a_name = 6;
  std::optional<std::uint64_t> previous;
  bool shows_bits = false;
  for (Lines lines(text); lines.next_content() && lines.number() <= sampled_lines;) {
    const std::string_view line = lines.text();
    const std::string_view bits = without_line_number(line);
    const auto number = parse_natural(line.substr(0, line.find_first_of(" \t:.")));
    if (bits == line || !consists_of(bits, "01") || bits.size() < 3 ||
        !is_triangular(bits.size()) || (previous ? number != *previous + 1 : number > 1))
      return false;
    previous = number;
    shows_bits |= bits[0] == '0' || bits.size() >= too_long_for_a_name;
  }
  return shows_bits;
}

}  // namespace

bool is_digraph6(const Source& source) {
  const std::string_view line = first_content(source.text);
  return line.starts_with(">>digraph6<<") ||
         (line.starts_with('&') && without_values(line).find_first_of(",;\t ") == npos);
}

bool is_other_nauty_format(const Source& source) {
  for (Lines lines(source.text); lines.next_content() && lines.number() <= sampled_lines;) {
    if (!other_nauty_format(lines.text())) return false;
  }
  return !first_content(source.text).empty();
}

bool has_upper_triangles(const Source& source) {
  // gentourng prints the tournament on one vertex as an empty line.
  if (source.text == "\n" || has_numbered_triangles(source.text)) return true;
  const std::string_view first = first_content(source.text);
  if (!consists_of(first, "01")) return false;
  std::size_t rows = 0;
  for (Lines lines(source.text); rows <= first.size() && lines.next_content();) ++rows;
  if (rows != first.size() || rows == 1 || !begins_with_matrix(source.text, false)) return true;
  // Beyond three rows, bits are all but never a matrix without 2-cycles by chance.
  if (!is_triangular(rows) || (rows > 3 && begins_with_matrix(source.text, true))) return false;
  source.fail(1,
              "this could be one matrix or several upper triangles; choose with --input-format "
              "matrix or --input-format upper");
}

bool begins_many_upper_triangles(std::string_view head) {
  const std::string_view first = first_content(head);
  const auto lines = static_cast<std::size_t>(std::ranges::count(head, '\n'));
  // A short first line may be the order of a matrix.
  return consists_of(first, "01\r") && first.size() > 3 && lines > first.size() + 1 &&
         !begins_with_matrix(head, false);
}

std::string_view without_line_number(std::string_view line) {
  std::string_view rest = line;
  std::string_view number = take_word(rest);
  if (number.ends_with(':') || number.ends_with('.')) number.remove_suffix(1);
  return !rest.empty() && parse_natural(number) ? trimmed(rest) : line;
}

std::optional<std::uint64_t> order_in_showg_heading(std::string_view line) {
  if (!line.starts_with("Graph ") || !line.ends_with('.')) return std::nullopt;
  const auto numbers = parse_natural_pair(line.substr(6, line.size() - 7), ", order ");
  return numbers ? std::optional(numbers->second) : std::nullopt;
}

}  // namespace tfvs::io
