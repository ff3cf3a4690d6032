#include <algorithm>

#include "tfvs/io/digraph6.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/match_header.hpp"

namespace tfvs {
namespace {

constexpr auto npos = std::string_view::npos;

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

bool is_preflib(std::string_view text) {
  for (Lines lines(text); to_content(lines, "");) {
    const std::string_view line = lines.text();
    if (!line.starts_with('#')) {
      const std::size_t colon = line.find(':');
      return colon != npos && parse_natural(trimmed(line.substr(0, colon))) &&
             consists_of(line.substr(colon + 1), "0123456789{}, ");
    }
    const std::string key = ascii_lower(trimmed(line.substr(1, 40)));
    if (key.starts_with("number alternatives") || key.starts_with("alternative name")) return true;
  }
  return false;
}

bool is_pace(std::string_view text) {
  Lines lines(text);
  if (!to_content(lines, "%") || !consists_of(lines.text(), "0123456789 \t")) return false;
  std::string_view header = lines.text();
  const bool tabs = header.find('\t') != npos;
  const std::string_view order = take_word(header);
  const std::string_view arcs = take_word(header);
  const std::string_view flag = take_word(header);
  if (arcs.empty() || !header.empty() || (tabs && flag != "0")) return false;
  // The first row of a matrix begins with 0 too.
  return order != "0" || !to_content(lines, "%");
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

Format recognise(const Source& source) {
  if (source.text == "\n") return Format::upper;
  Lines lines(source.text);
  if (!to_content(lines, "")) source.fail(0, "the file is empty");
  const std::string_view first = lines.text();
  if (is_digraph6(first)) return Format::digraph6;
  if (consists_of(first, "01")) return triangles_or_matrix(source, first.size());
  if (is_preflib(source.text)) return Format::preflib;
  if (is_pace(source.text)) return Format::pace;
  if (is_dot(source.text)) return Format::dot;

  const Table table(source);
  if (!source.options.columns.sides.empty() || names_winner_and_loser(table))
    return Format::matches;
  if (looks_like_matrix(table)) return Format::matrix;
  if (table.has_delimiter()) return Format::matches;
  try {
    refuse_other_nauty_formats(first);
  } catch (const InputError& error) {
    source.fail(lines.number(), error.what());
  }
  source.fail(lines.number(), "not a format that tfvs recognises: " + in_quotes(first) +
                                  "; --input-format can name one");
}

}  // namespace tfvs
