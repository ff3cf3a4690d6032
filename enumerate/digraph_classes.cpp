#include "tfvs/enumerate/digraph_classes.hpp"

#include "tfvs/core/structure.hpp"

namespace tfvs::enumerate {

std::optional<std::string> why_not_in(DigraphClass kind, const Digraph& digraph) {
  if (kind == DigraphClass::bipartite)
    return why_not_bipartite(digraph, [](Vertex v) { return "vertex " + std::to_string(v + 1); });
  if (!has_two_cycles(kind) && digraph.has_short_cycles()) return "it has loops or 2-cycles";
  if (kind == DigraphClass::loopless && digraph.loops() > 0) return "it has loops";
  if (kind == DigraphClass::tournament && !digraph.is_tournament()) return "it has open pairs";
  return std::nullopt;
}

std::vector<VertexSet> rows_of(const Digraph& digraph) {
  std::vector<VertexSet> rows;
  rows.reserve(digraph.order());
  for (Vertex v = 0; v < digraph.order(); ++v) rows.push_back(digraph.out(v));
  return rows;
}

Digraph with_arc_toggled(const Digraph& digraph, Vertex from, Vertex to) {
  std::vector<VertexSet> rows = rows_of(digraph);
  digraph.has_arc(from, to) ? rows[from].erase(to) : rows[from].insert(to);
  return Digraph::with_short_cycles(std::move(rows));
}

}  // namespace tfvs::enumerate
