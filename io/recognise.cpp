#include "tfvs/io/recognise.hpp"

#include <algorithm>

#include "tfvs/io/ballots/preflib.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

bool consists_of(std::string_view text, std::string_view characters) {
  return !text.empty() && text.find_first_not_of(characters) == npos;
}

// Moves to the first line that is neither empty nor begins with one of `comment_marks`.
bool to_content(Lines& lines, std::string_view comment_marks) {
  while (lines.next()) {
    if (!lines.text().empty() && comment_marks.find(lines.text().front()) == npos) return true;
  }
  return false;
}

bool is_digraph6(std::string_view line) {
  return line.starts_with(">>digraph6<<") ||
         (line.starts_with('&') && line.find_first_of(",;\t") == npos);
}

std::size_t count_words(std::string_view line) {
  std::size_t words = 0;
  while (!take_word(line).empty()) ++words;
  return words;
}

bool is_valid_pace(const Source& source) {
  try {
    read_pace(source);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

// A PACE header `vertices arcs`, with or without a 0, is also the first line of an edge list.
bool is_pace(const Source& source) {
  Lines lines(source.text);
  if (!to_content(lines, "%") || !consists_of(lines.text(), "0123456789 \t")) return false;
  const std::size_t top = lines.number();
  const std::size_t width = count_words(lines.text());
  std::string_view header = lines.text();
  const bool tabs = header.find('\t') != npos;
  const std::uint64_t order = parse_natural(take_word(header)).value_or(0);
  take_word(header);
  const bool flagged = take_word(header) == "0";
  if (width < 2 || width > 3 || (tabs && !flagged)) return false;
  std::size_t rows = 0;
  for (; to_content(lines, "%#"); ++rows) {
    // The first row of a matrix begins with 0 too.
    if (order == 0 || (rows > order && !flagged)) return false;
    if (count_words(lines.text().substr(0, lines.text().find('#'))) != width) return true;
  }
  if (flagged) return rows <= order;
  if (!is_valid_pace(source)) return false;
  if (rows == 0) return true;
  source.fail(top,
              "this could be a PACE graph or a list of matches; choose with --input-format "
              "pace or --input-format matches");
}

bool is_dot(std::string_view text) {
  while (true) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const bool block = text.starts_with("/*");
    if (!block && !text.starts_with("//") && !text.starts_with('#')) break;
    const std::size_t end = text.find(block ? "*/" : "\n");
    if (end == npos) return false;
    text.remove_prefix(end + (block ? 2 : 1));
  }
  const std::string keyword = ascii_lower(text.substr(0, text.find_first_of(" \t\n{\"")));
  return (keyword == "digraph" || keyword == "graph" || keyword == "strict") &&
         text.substr(0, 1000).find('{') != npos;
}

// Lines of bare digits are upper triangles, or the rows of one matrix.
Format triangles_or_matrix(const Source& source, std::size_t width) {
  std::size_t rows = 0;
  for (Lines lines(source.text); to_content(lines, ""); ++rows) {
    if (rows == width || lines.text().size() != width || lines.text()[rows] != '0')
      return Format::upper;
  }
  if (rows != width || width == 1) return Format::upper;
  std::size_t triangular = 0;
  for (std::size_t step = 1; triangular < width; ++step) triangular += step;
  if (triangular != width) return Format::matrix;
  source.fail(1,
              "this could be one matrix or several upper triangles; choose with --input-format "
              "matrix or --input-format upper");
}

}  // namespace

std::optional<Format> recognise_stream(std::string_view head) {
  Lines lines(head);
  if (!to_content(lines, "")) return std::nullopt;
  if (is_digraph6(lines.text())) return Format::digraph6;
  // With more lines than columns, it is no matrix.
  const auto line_count = static_cast<std::size_t>(std::count(head.begin(), head.end(), '\n'));
  if (consists_of(lines.text(), "01\r") && line_count > lines.text().size() + 1)
    return Format::upper;
  return std::nullopt;
}

std::optional<Format> recognise(const Source& source) {
  if (source.text == "\n") return Format::upper;
  Lines lines(source.text);
  if (!to_content(lines, "")) source.fail(0, "the file is empty");
  const std::string_view first = lines.text();
  if (is_digraph6(first)) return Format::digraph6;
  if (looks_like_preflib(source.text)) return Format::preflib;
  if (consists_of(first, "01")) return triangles_or_matrix(source, first.size());
  if (is_dot(source.text)) return Format::dot;
  if (source.options.columns.sides.empty() && is_pace(source)) return Format::pace;
  return std::nullopt;
}

}  // namespace tfvs
