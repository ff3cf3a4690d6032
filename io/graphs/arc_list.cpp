#include "tfvs/io/graphs/arc_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

constexpr std::string_view arc_list_comments = "#%";

// The numbers above the arcs, and the lines from the first arc on.
struct ArcListHead {
  std::optional<std::uint64_t> order{};
  std::optional<std::uint64_t> arcs{};
  Lines lines;
  bool has_lines = false;
  bool is_on_one_line = false;

  explicit ArcListHead(std::string_view text) : lines(text) {
    advance();
    std::string_view rest = has_lines ? lines.text() : "";
    order = parse_natural(take_word(rest));
    is_on_one_line = !rest.empty();
    if (is_on_one_line && !parse_natural(trimmed(rest))) order.reset();
    if (!order) return;
    if (!is_on_one_line) advance();
    if (has_lines) arcs = parse_natural(is_on_one_line ? trimmed(rest) : lines.text());
    if (arcs) advance();
  }

  void advance() { has_lines = lines.next_content(arc_list_comments); }
};

struct ListedArc {
  std::uint64_t from;
  std::uint64_t to;
  std::string_view weight;
};

std::optional<ListedArc> arc_on(std::string_view line) {
  const std::optional<std::uint64_t> from = parse_natural(take_word(line));
  const std::optional<std::uint64_t> to = parse_natural(take_word(line));
  const std::string_view weight = take_word(line);
  if (!from || !to || !line.empty() || (!weight.empty() && !parse_decimal(weight)))
    return std::nullopt;
  return ListedArc{*from, *to, weight};
}

std::size_t first_vertex_of(const Source& source, ArcListHead head) {
  bool names_order = false;
  for (; head.has_lines; head.advance()) {
    const std::optional<ListedArc> arc = arc_on(head.lines.text());
    if (arc && std::min(arc->from, arc->to) == 0) return 0;
    names_order |= arc && std::max(arc->from, arc->to) == head.order;
  }
  if (!names_order)
    source.note("no arc shows whether the vertices count from 0 or from 1; taking 0");
  return names_order ? 1 : 0;
}

}  // namespace

bool is_arc_list(const Source& source) {
  ArcListHead head(source.text);
  // Two numbers on one line might be an arc themselves.
  if (!head.order || !head.has_lines || head.is_on_one_line) return false;
  const std::size_t width = count_words(head.lines.text());
  // A matrix may stand below its order, and a spreadsheet below a title.
  if (width == head.order && head.arcs.value_or(width) == width && (width > 2 || !head.arcs))
    return false;
  if (!head.arcs && head.lines.text().find('\t') != npos) return false;
  constexpr std::size_t sampled_arcs = 100;
  // A lone number far above all of the vertices is rather a title, such as a year.
  bool is_order_plausible = head.arcs.has_value();
  for (std::size_t seen = 0; head.has_lines && (seen < sampled_arcs || !is_order_plausible);
       head.advance(), ++seen) {
    const std::optional<ListedArc> arc = arc_on(head.lines.text());
    if (!arc || count_words(head.lines.text()) != width) return false;
    const std::uint64_t vertex = std::max(arc->from, arc->to);
    if (vertex > head.order) return false;
    is_order_plausible |= vertex >= *head.order / 4;
  }
  return is_order_plausible;
}

Instance read_arc_list(const Source& source) {
  ArcListHead head(source.text);
  if (!head.order)
    source.fail(head.lines.number(),
                "expected the number of vertices, and perhaps that of the arcs");
  GraphBuilder graph(source);
  graph.declare_numbered(*head.order, first_vertex_of(source, head), 1);
  std::uint64_t arcs = 0;
  for (; head.has_lines; head.advance(), ++arcs) {
    const std::size_t line = head.lines.number();
    const std::optional<ListedArc> arc = arc_on(head.lines.text());
    if (!arc)
      source.fail(line, "expected the two vertices of an arc, not " + in_quotes(head.lines.text()));
    graph.add_arc(graph.declared(std::to_string(arc->from), line),
                  graph.declared(std::to_string(arc->to), line), line);
    graph.see_arc_weight(arc->weight);
  }
  if (head.arcs && *head.arcs != arcs)
    source.fail(head.lines.number(),
                fmt::format("{}the header states {} arcs, but the file has {}",
                            arcs < *head.arcs ? "truncated file: " : "", *head.arcs, arcs));
  return std::move(graph).finish(GraphBuilder::Naming::by_id);
}

}  // namespace tfvs::io
