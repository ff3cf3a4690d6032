#include "tfvs/io/foreign_formats.hpp"

#include <set>

#include "tfvs/io/graphs/line_formats.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// No format needs more than this to show itself.
std::string_view head_of(const Source& source) {
  return source.text.substr(0, std::size_t{1} << 16U);
}

}  // namespace

bool is_pgn(const Source& source) {
  std::string_view line = first_content(source.text, "%;");
  return is_among(take_word(line), "[Event [Site [Date [Round [White [Black [Result") &&
         line.ends_with("\"]");
}

bool is_dimacs(const Source& source) {
  for (Lines lines(head_of(source)); lines.next_content();) {
    std::string_view line = lines.text();
    const std::string_view kind = take_word(line);
    if (kind == "c") continue;
    return kind == "p" && !parse_natural(take_word(line)) && parse_natural(take_word(line)) &&
           parse_natural(take_word(line));
  }
  return false;
}

bool is_ucinet(const Source& source) {
  const std::string_view line = first_content(source.text);
  return begins_as(line, "dl") && (line.size() == 2 || line[2] == ' ' || line[2] == ',') &&
         source.text.substr(0, 100).find('=') != npos;
}

bool is_leda(const Source& source) {
  return first_content(source.text, "#") == "LEDA.GRAPH";
}

// A line "# name" for each vertex, and below it a line for each neighbour, perhaps with a weight.
bool is_lgl(const Source& source) {
  std::set<std::string_view> headings;
  std::set<std::string_view> neighbours;
  for (Lines lines(head_of(source)); lines.next_content();) {
    std::string_view line = lines.text();
    if (line.starts_with("# ")) {
      headings.insert(line.substr(2));
      continue;
    }
    neighbours.insert({line, take_word(line)});
    if (headings.empty() ||
        (count_words(line) == 1 && !parse_decimal(trimmed(line)) && headings.size() < 2))
      return false;
  }
  std::size_t both = 0;
  for (const std::string_view name : headings) both += neighbours.count(name);
  return both > 0 && headings.size() > 1;
}

bool is_gdf(const Source& source) {
  return begins_as(first_content(source.text), "nodedef>");
}

bool is_vna(const Source& source) {
  const std::string_view line = first_content(source.text);
  return begins_as(line, "*node data") || begins_as(line, "*tie data");
}

bool is_tulip(const Source& source) {
  return first_content(source.text).starts_with("(tlp ");
}

bool is_tsplib(const Source& source) {
  return first_content(source.text).starts_with("NAME") &&
         head_of(source).find("\nDIMENSION") != npos;
}

bool is_arff(const Source& source) {
  return begins_as(first_content(source.text, "%"), "@relation ");
}

bool is_xml(const Source& source) {
  const std::string_view line = first_content(source.text);
  for (const char* opening : {"<?xml", "<!doctype", "<!--", "<html", "<table", "<svg"}) {
    if (begins_as(line, opening)) return true;
  }
  return false;
}

// Below its heading come the numbers of vertices and edges, and these do not say if it is directed.
bool is_showg_edge_list(const Source& source) {
  // Its compact form is like ;n3dg1;2;0.
  if (const std::string_view first = first_content(source.text);
      first.starts_with(";n") && first.size() > 2 &&
      consists_of(first.substr(2), "0123456789dg;. "))
    return true;
  Lines lines(source.text);
  const auto order = lines.next_content() ? order_in_showg_heading(lines.text()) : std::nullopt;
  if (!order || !lines.next_content()) return false;
  std::string_view sizes = lines.text();
  return *order > 1 && count_words(sizes) > 1 && parse_natural(take_word(sizes)) == order &&
         parse_natural(take_word(sizes));
}

}  // namespace tfvs::io
