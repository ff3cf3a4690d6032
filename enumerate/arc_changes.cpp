#include "tfvs/enumerate/arc_changes.hpp"

namespace tfvs::enumerate {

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
