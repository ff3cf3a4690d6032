#include "tfvs/io/graphs/tgf.hpp"

#include <set>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {

// A table may have a line `#` too, but then the lines above it do not declare what follows.
bool is_tgf(const Source& source) {
  if (source.text.find("\n#") == npos) return false;
  std::set<std::string_view> ids;
  Lines lines(source.text);
  bool counts_up = true;
  while (lines.next_content() && lines.text() != "#") {
    std::string_view line = lines.text();
    const std::string_view id = take_word(line);
    if (id.starts_with('#') || !ids.insert(id).second || ids.size() > max_input_order) return false;
    counts_up &= parse_natural(id) == ids.size() || parse_natural(id) == ids.size() - 1;
  }
  if (ids.empty() || lines.text() != "#") return false;
  if (!lines.next_content()) return counts_up;
  std::string_view arc = lines.text();
  return ids.contains(take_word(arc)) && ids.contains(take_word(arc));
}

Instance read_tgf(const Source& source) {
  GraphBuilder graph(source);
  bool is_among_arcs = false;
  for (Lines lines(source.text); lines.next_content();) {
    std::string_view rest = lines.text();
    const std::string_view id = take_word(rest);
    if (id == "#" && !is_among_arcs) {
      is_among_arcs = true;
    } else if (is_among_arcs) {
      const Vertex from = graph.declared(id, lines.number());
      graph.add_arc(from, graph.declared(take_word(rest), lines.number()), lines.number());
      graph.see_arc_weight(trimmed(rest));
    } else {
      graph.set_label(graph.declare(id, lines.number()), trimmed(rest));
    }
  }
  if (!is_among_arcs)
    source.fail(0, "truncated TGF: no line `#` stands between the vertices and the arcs");
  return std::move(graph).finish(GraphBuilder::Naming::by_label);
}

}  // namespace tfvs::io
